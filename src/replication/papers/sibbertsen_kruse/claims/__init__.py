"""The paper's theorems and what it says in words, checked against our tables."""
