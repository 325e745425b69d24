"""What the user said about a file. Light enough to import for ``--help``."""

from dataclasses import dataclass
from enum import StrEnum


class DateOrder(StrEnum):
    DAY_FIRST = "day-first"
    MONTH_FIRST = "month-first"


class DecimalMark(StrEnum):
    POINT = "point"
    COMMA = "comma"


@dataclass(frozen=True)
class Hints:
    """The options that settle an ambiguous file; ``None`` means detect."""

    column: str | None = None
    date_column: str | None = None
    no_dates: bool = False
    date_order: DateOrder | None = None
    decimal: DecimalMark | None = None
    encoding: str | None = None
    sheet: str | None = None
