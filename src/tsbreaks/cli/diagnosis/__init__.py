"""``tsbreaks diagnose``: its arguments, and what it prints and writes."""
