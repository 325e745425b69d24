"""Tables 1 to 7, and our checks of the response curves and the theorems."""
