"""From a file, as people save them, to a series on its calendar.

Each step refuses what it cannot settle, and appends what it assumed to a list of notes.
"""
