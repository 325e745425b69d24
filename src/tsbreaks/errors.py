"""What bad input raises. Every message names the cause and the cure."""

MAX_LENGTH = 1_000_000


class InputError(ValueError):
    """The base of every error that the caller can mend."""


class OptionError(InputError):
    """An option is unknown or out of range."""


class SeriesError(InputError):
    """The series has a gap, a duplicate date or a value that is not a finite number."""


class DegenerateSeriesError(SeriesError):
    """The series, or a stretch of it, varies too little for the statistic to be defined."""


class LengthError(SeriesError):
    """The series is too short for the options, or past the limit on length."""


def quoted(text: str, limit: int = 60) -> str:
    """A cell as messages show it: on one line, with control characters spelled out."""
    return repr(text if len(text) <= limit else text[:limit] + "...")
