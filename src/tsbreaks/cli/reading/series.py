from tsbreaks.reading.series import read_series

__all__ = ["read_series"]
