"""Every printed number and verbal claim, set beside ours. It reads tables, and never draws."""
