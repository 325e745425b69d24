from tsbreaks.reading.hints import DateOrder, DecimalMark, Hints

__all__ = ["DateOrder", "DecimalMark", "Hints"]
