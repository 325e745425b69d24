"""The fourth stage: the one series that the options mean, or a message that lists the choices."""

import difflib
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass

from tsbreaks.errors import InputError, OptionError, quoted
from tsbreaks.reading.hints import Hints, for_shell
from tsbreaks.reading.keys import VALUE_HEADING
from tsbreaks.reading.labelled import Labelled
from tsbreaks.reading.layout.table import Column, listing, named, tidy

TABLE = "table"


@dataclass(frozen=True)
class Facet:
    """A way in which series may differ, and the option that chooses by it."""

    option: str
    name: str
    of: Callable[[Labelled], str | None]

    def labels(self, series: list[Labelled]) -> list[str]:
        return [label for label in dict.fromkeys(map(self.of, series)) if label is not None]

    def typed(self, label: str) -> str:
        text = f"{self.name}={label}" if self.option == "--where" else label
        plain = text.isascii() and all(c.isalnum() or c in "_=-./" for c in text)
        return f"{self.option} {text if plain else for_shell(text)}"


def matching(series: list[Labelled], hints: Hints) -> list[Labelled]:
    """The series that fit every option. An option that none fits is an error."""
    for key, label in hints.where.items():
        series = _where(series, tidy(key), tidy(label))
    if hints.column is not None:
        series = _labelled(series, tidy(hints.column))
    if hints.frequency is not None:
        if not (fitting := [each for each in series if each.rows.frequency == hints.frequency]):
            found = listing(each.rows.frequency or "none" for each in series)
            raise OptionError(
                f"No series has --frequency {hints.frequency}. The file has: {found}."
            )
        return fitting
    return series


def choose(series: list[Labelled], hints: Hints, notes: list[str]) -> Labelled:
    """The only match. The first table comes before the others, and months before their total."""
    matches = matching(series, hints)
    matches = [each for each in matches if not each.is_empty] or matches
    best = min(map(_rank, matches))
    first = [each for each in matches if _rank(each) == best]
    if len(first) > 1:
        raise InputError(_several(first, series))
    [chosen] = first
    source = chosen.rows.source
    if tables := {each.rows.source for each in matches} - {source}:
        other = min(tables, key=lambda each: each.number)
        notes.append(
            f"The file holds several tables, and the one on lines {source.table.lines[0]} to "
            f"{source.table.lines[-1]} was read. --where {TABLE}={other.number} reads the next, "
            f"from line {other.table.lines[0]}."
        )
    totals = [each.rows.unit for each in matches if _rank(each) == (source.number, True)]
    if totals and not chosen.rows.is_total:
        notes.append(f"Totals were left out; --frequency {totals[-1]} reads them instead.")
    return chosen


def names(series: list[Labelled]) -> dict[Labelled, str]:
    """A name for each that no other has, from the labels in which its table's series differ."""
    parts: dict[Labelled, list[str]] = {}
    for source in dict.fromkeys(each.rows.source for each in series):
        members = [each for each in series if each.rows.source is source]
        facets = [f for f in _telling(members) if f.option != "--frequency"]
        stacked = len({each.rows.unit for each in members if not each.rows.is_total}) > 1
        for each in members:
            labels = [f.of(each) for f in facets if f.option == "--where"]
            if not any(labels) and source.table.values and each.column.name == "value":
                labels = [max(each.keys.values(), key=len, default="")]
            if not any(labels) or not (source.table.values or _is_only_value(each, facets)):
                labels.append(each.column.name)
            remarks = [each.rows.unit] * (stacked or each.rows.is_total) + [
                f"{TABLE} {source.number}"
            ] * (source.number > 1)
            parts[each] = [", ".join(filter(None, labels)), *(f"({r})" for r in remarks)]
    plain = {each: " ".join(words) for each, words in parts.items()}
    repeats = Counter(plain.values())
    return {
        each: name + f" (column {each.column.position})" * (repeats[name] > 1)
        for each, name in plain.items()
    }


def _is_only_value(series: Labelled, facets: list[Facet]) -> bool:
    only = all(facet.option != "--column" for facet in facets)
    return only and bool(VALUE_HEADING.fullmatch(series.column.name))


def _rank(series: Labelled) -> tuple[int, bool]:
    return series.rows.source.number, series.rows.is_total


def _keys(series: Labelled) -> dict[str, str]:
    return {TABLE: str(series.rows.source.number), **series.keys}


def _alike(labels: list[str], wanted: str) -> set[str]:
    """The label as it was typed, or else those that differ from it only in case."""
    known = set(labels)
    return {wanted} & known or {label for label in known if label.casefold() == wanted.casefold()}


def _where(series: list[Labelled], key: str, wanted: str) -> list[Labelled]:
    known = list(dict.fromkeys(name for each in series for name in _keys(each)))
    if not (found := _alike(known, key)):
        raise OptionError(f"No key {quoted(key)} for --where. Keys: {listing(known)}.")
    facet = _key_facet(min(found))
    labels = facet.labels(series)
    if not (fitting := _alike(labels, wanted)):
        raise OptionError(
            f"No series has {facet.name} {quoted(wanted)}.{_nearest(wanted, labels)} "
            f"The file has: {listing(labels)}."
        )
    return [each for each in series if facet.of(each) in fitting]


def _labelled(series: list[Labelled], wanted: str) -> list[Labelled]:
    """By a column's name or position, or else by any other label."""
    tables: dict[int, dict[Column, None]] = {}
    for each in series:
        tables.setdefault(each.rows.source.number, {})[each.column] = None
    columns = {column for table in tables.values() for column in named(table, wanted)}
    if columns:
        return [each for each in series if each.column in columns]
    labels = list(dict.fromkeys(label for each in series for label in each.keys.values()))
    if fitting := _alike(labels, wanted):
        return [each for each in series if not fitting.isdisjoint(each.keys.values())]
    table = series[0].rows.source.table
    headings = [] if table.values else [column.name for column in table.columns]
    choices = _choices([f for f in _telling(series) if f.option == "--where"], series)
    raise OptionError(
        f"No column {quoted(wanted)}.{_nearest(wanted, headings + labels)}"
        + f" Columns: {listing(headings)}." * bool(headings)
        + (f" The series differ in {choices}." if choices else "")
        + (f" Labels: {listing(labels or ['value'])}." if not headings and not choices else "")
    )


def _nearest(wanted: str, labels: list[str]) -> str:
    near = [label for label in labels if wanted and wanted.casefold() in label.casefold()]
    near = near or difflib.get_close_matches(wanted, labels[:5_000], cutoff=0.75)
    return f" Nearest: {listing(near[:5])}." if near else ""


def _key_facet(key: str) -> Facet:
    return Facet("--where", key, lambda each: _keys(each).get(key))


def _facets(series: list[Labelled]) -> list[Facet]:
    columns = list(dict.fromkeys(each.column for each in series))
    repeats = Counter(
        (each.name, source) for each, source in {(s.column, s.rows.source) for s in series}
    )

    def column(each: Labelled) -> str:
        shared = len(columns) > 1 and repeats[each.column.name, each.rows.source] > 1
        return str(each.column.position) if shared else each.column.name

    keys = dict.fromkeys(key for each in series for key in each.rows.keys)
    return [
        Facet("--column", "column", column),
        Facet("--frequency", "frequency", lambda each: each.rows.unit),
        *map(_key_facet, keys),
    ]


def _telling(series: list[Labelled]) -> list[Facet]:
    """Few facets that tell all the series apart. Of a code and a name, the name is kept."""

    def merit(facet: Facet) -> tuple[int, bool, int]:
        labels = facet.labels(series)
        return (
            len(labels) * (facet.name != "line"),
            facet.option != "--where",
            sum(map(str.isalpha, "".join(labels))),
        )

    telling, seen = [], [0] * len(series)
    for facet in sorted(_facets(series), key=merit, reverse=True):
        numbers: dict[tuple[int, str | None], int] = {}
        pairs = zip(seen, map(facet.of, series), strict=True)
        finer = [numbers.setdefault(pair, len(numbers)) for pair in pairs]
        if max(finer) > max(seen):
            telling.append(facet)
            seen = finer
    return telling


def _choices(facets: list[Facet], series: list[Labelled]) -> str:
    return "; and in ".join(f"{facet.name}: {listing(facet.labels(series))}" for facet in facets)


def _several(matches: list[Labelled], series: list[Labelled]) -> str:
    facets, example = _telling(matches), matches[0]
    options = " and ".join(dict.fromkeys(facet.option for facet in facets))
    # The example does not lean on a --column that was given, since it may replace that.
    rivals = [each for each in series if _rank(each) == _rank(example)]
    typed = []
    for facet in facets + _telling(rivals):
        label = facet.of(example)
        if len(fewer := [each for each in rivals if facet.of(each) == label]) < len(rivals):
            typed.append(facet.typed(label or ""))
            rivals = fewer
    if options == "--column":
        found = f"Several columns hold numbers: {listing(facets[0].labels(matches))}"
    else:
        found = (
            f"The file holds {len(matches):,} series, which differ in {_choices(facets, matches)}"
        )
    return f"{found}. Choose one with {options}, such as {' '.join(typed)}"
