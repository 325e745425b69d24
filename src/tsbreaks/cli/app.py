"""The commands and their arguments.

pandas, numba and matplotlib are imported inside the commands, so that ``--help`` is quick.
"""

import io
import sys
from pathlib import Path
from typing import Annotated

import typer
from typer import Argument, Option

from tsbreaks.cli import choices
from tsbreaks.cli.choices import Transform, Trend
from tsbreaks.cli.reading.hints import DateOrder, DecimalMark, Hints
from tsbreaks.errors import InputError

BAD_INPUT = 2

app = typer.Typer(
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)


def _show_version(requested: bool) -> None:
    if requested:
        from importlib.metadata import version

        print("tsbreaks", version("tsbreaks"))
        raise typer.Exit


@app.callback()
def _root(
    version: Annotated[
        bool, Option("--version", callback=_show_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Test a time series for a break in its persistence or in its mean."""


@app.command()
def run(
    file: Annotated[Path, Argument(metavar="FILE", help="A CSV, TSV, xlsx or Stata file.")],
    column: Annotated[
        str | None, Option(metavar="NAME", help="The column to test, by name or position.")
    ] = None,
    test: Annotated[
        list[str] | None,
        Option(metavar="NAME", help="A test from 'tsbreaks tests', or 'all'; repeatable."),
    ] = None,
    start: Annotated[
        str | None, Option(metavar="DATE", help="First date to use, such as 1974-01 or 1974Q1.")
    ] = None,
    end: Annotated[str | None, Option(metavar="DATE", help="Last date to use.")] = None,
    transform: Annotated[Transform | None, Option(help="Applied after --start and --end.")] = None,
    trend: Annotated[
        Trend | None, Option(help="Persistence tests remove a constant (c) or a line (ct).")
    ] = None,
    option: Annotated[
        list[str] | None,
        Option(metavar="NAME=VALUE", help="A test's own argument, such as lags=2; repeatable."),
    ] = None,
    replications: Annotated[
        int | None, Option(metavar="N", help="Draws behind each p-value; 0 skips p-values.")
    ] = None,
    seed: Annotated[
        int | None, Option(metavar="N", help="Seed of the draws; fixed by default.")
    ] = None,
    as_json: Annotated[bool, Option("--json", help="Print the results as JSON.")] = False,
    html: Annotated[
        Path | None, Option(metavar="OUT", help="Also write a page with plots to this file.")
    ] = None,
    skip_holidays: Annotated[
        bool, Option("--skip-holidays", help="Drop the days of a daily series that have no value.")
    ] = False,
    date_column: Annotated[
        str | None, Option(metavar="NAME", help="The column of dates, by name or position.")
    ] = None,
    no_dates: Annotated[
        bool, Option("--no-dates", help="Ignore dates and number the rows from 1.")
    ] = False,
    date_order: Annotated[DateOrder | None, Option(help="How to read 01/02/1974.")] = None,
    decimal: Annotated[DecimalMark | None, Option(help="The file's decimal mark.")] = None,
    encoding: Annotated[
        str | None, Option(metavar="NAME", help="The file's encoding, such as cp1251.")
    ] = None,
    sheet: Annotated[str | None, Option(metavar="NAME", help="The workbook's sheet.")] = None,
) -> None:
    """Run break tests on one series in a file."""
    from tsbreaks.cli import terminal

    names = choices.choose_tests(test or [])
    flags = {"trend": trend and trend.value, "replications": replications, "seed": seed}
    options = choices.parse_options(option or [], flags)
    hints = Hints(column, date_column, no_dates, date_order, decimal, encoding, sheet)
    notes: list[str] = []

    with terminal.progress(steps=1 + len(names) + bool(html)) as begin:
        begin("Reading the file")
        from tsbreaks.cli import page, sample
        from tsbreaks.cli.reading.series import read_series
        from tsbreaks.cli.report import Report, run_call

        if html:
            page.check_destination(html, source=file)
        series = sample.window(read_series(file, hints, notes), start, end)
        series = sample.without_holidays(series, skip_holidays, notes)
        series = sample.transformed(series, transform, notes)
        sample.check(series)

        results = []
        for call in choices.plan_calls(names, options, notes):
            begin(f"{call.name} (a first run also compiles)")
            results.append(run_call(call, series))
        report = Report(f"{series.name} in {file.name}", results, notes)
        if html:
            begin("Drawing the page")
            page.write_page(report, html)

    if as_json:
        terminal.print_json(report)
    else:
        terminal.print_report(report)


@app.command()
def tests() -> None:
    """List the tests, their options, and which run by default."""
    from tsbreaks.cli import terminal

    terminal.print_catalogue()


def main() -> None:
    # A name that the terminal cannot encode should not cost the results.
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        app(prog_name="tsbreaks")
    except InputError as error:
        print(f"Error: {error}", file=sys.stderr)
        sys.exit(BAD_INPUT)
