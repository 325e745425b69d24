"""What a cell holds, and what most of a column does."""

from collections import Counter
from collections.abc import Sequence
from enum import Enum, auto

from tsbreaks.dates.forms import is_date, spread
from tsbreaks.reading.numbers import is_missing, is_number


class Kind(Enum):
    DATE = auto()
    NUMBER = auto()
    TEXT = auto()
    EMPTY = auto()


def kind_of(cell: str) -> Kind:
    """A year counts as a number."""
    if is_number(cell):
        return Kind.NUMBER
    return Kind.DATE if is_date(cell) else Kind.TEXT


def is_datum(cell: str) -> bool:
    return kind_of(cell) is not Kind.TEXT


def filled_sample(cells: Sequence[str]) -> Sequence[str]:
    """Some cells that are not missing, from all along the column."""
    sample = [cell for cell in spread(cells) if not is_missing(cell)]
    if len(sample) >= 20:
        return sample
    return spread([cell for cell in cells if cell and not is_missing(cell)])


def usual_kind(cells: Sequence[str]) -> Kind:
    kinds = Counter(map(kind_of, filled_sample(cells)))
    return max(kinds, key=kinds.__getitem__, default=Kind.EMPTY)
