"""Our addition, outside the audit: how often the diagnosis is right, and what it finds."""
