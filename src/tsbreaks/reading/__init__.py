"""From a file, as people save them, to a series on its calendar.

There are four stages. ``cells`` brings every type of file to a grid of text. ``layout`` finds its
tables, and turns each so that a row is an observation. ``labelled`` splits them into series that
know their labels, and ``choice`` picks among those. ``series`` runs the stages in order.

Each step refuses what it cannot settle, and appends what it assumed to a list of notes.
"""
