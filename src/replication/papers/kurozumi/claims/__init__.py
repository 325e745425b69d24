"""What the paper and its 2001 draft say in words, checked against our tables."""
