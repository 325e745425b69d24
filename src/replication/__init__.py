"""The compendium: the papers, our own studies, and the machinery that they share.

docs/architecture.md has the map. Only `tsbreaks` is installed for users; this package is not.
"""
