"""The exhibits of the opening page, and of the chapter that draws the papers together."""
