from tsbreaks.reading.cells.grid import MAX_MEGABYTES, MAX_ROWS

__all__ = ["MAX_MEGABYTES", "MAX_ROWS"]
