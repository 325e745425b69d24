"""The four papers together: the opening picture, and how their alternatives look alike."""
