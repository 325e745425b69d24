"""The ways in which a date is written."""

import re

MONTHS = (
    *("january", "february", "march", "april", "may", "june"),
    *("july", "august", "september", "october", "november", "december"),
)
MONTH_NUMBERS = {
    spelling: number
    for number, name in enumerate(MONTHS, start=1)
    for spelling in (name, name[:3], name[:4])
}

_YEAR = r"(?P<year>\d{4})"
_ANY_YEAR = r"(?P<year>\d{4}|\d\d)"
_MONTH = r"(?P<month>\d\d?)"
_NAME = rf"(?P<name>{'|'.join(MONTH_NUMBERS)})\.?"
_DAY = r"(?P<day>\d\d?)"
_GAP = r"[-/., ]{0,2}"

# `first` and `second` are the day and the month in an order yet to be settled, and
# `part` is a quarter or a month.
FORMS = tuple(
    re.compile(form, re.IGNORECASE | re.ASCII)
    for form in (
        rf"{_YEAR}[-/.]{_MONTH}[-/.]{_DAY}",
        rf"(?P<first>\d\d?)[-/.](?P<second>\d\d?)[-/.]{_ANY_YEAR}",
        rf"{_YEAR}(?:[-/]|[-: ]?M){_MONTH}",
        rf"{_MONTH}[-/]{_YEAR}",
        rf"{_YEAR}[-/:. ]?Q0?(?P<quarter>\d)",
        rf"Q(?P<quarter>\d){_GAP}{_YEAR}",
        rf"{_YEAR}:(?P<part>\d\d?)",
        rf"{_NAME}{_GAP}{_ANY_YEAR}",
        rf"{_YEAR}{_GAP}{_NAME}",
        rf"{_DAY}{_GAP}{_NAME}{_GAP}{_ANY_YEAR}",
        rf"{_NAME} {_DAY},? {_YEAR}",
        rf"{_YEAR}{_GAP}{_NAME}{_GAP}{_DAY}",
        r"(?P<year>[12]\d{3})(?:\.0+)?",
        r"(?P<year>[12]\d{3})(?P<month>0[1-9]|1[0-2])",
        r"(?P<year>[12]\d{3})(?P<month>0[1-9]|1[0-2])(?P<day>[0-3]\d)",
    )
)
CLOCK = re.compile(
    r"[T ] ?(?P<hour>[01]?\d|2[0-3]):(?P<minute>[0-5]\d)(?::(?P<second>[0-5]\d(?:\.\d+)?))?"
    r" ?(?P<half>[AaPp][Mm])? ?(?:Z|UTC|(?P<zone>[-+]\d\d):?(?P<zone_minute>\d\d)?)?$"
)
DATE_HEADING = re.compile(
    r"(?:observation|obs|time|ref)?[ _]?"
    r"(?:dates?|datetime|time|timestamp|period|year|quarter|month|day|yyyymm(?:dd)?"
    r"|datum|jahr|fecha|año|année)",
    re.IGNORECASE,
)


def split_clock(cell: str) -> tuple[str, str]:
    """The date in a cell, and the time of day after it, if any."""
    clock = CLOCK.search(cell) if ":" in cell else None
    return (cell[: clock.start()], clock[0]) if clock else (cell, "")


def form_of(cell: str) -> re.Pattern[str] | None:
    day, _ = split_clock(cell)
    return next((form for form in FORMS if form.fullmatch(day)), None)
