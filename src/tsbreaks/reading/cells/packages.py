"""The zip archive of an xlsx or ods workbook: its limits, and what calamine would lose from it."""

import datetime
import io
import re
import zipfile

from tsbreaks.errors import InputError
from tsbreaks.reading.cells.grid import MAX_ROWS, UNSAVED_FORMULA, check_size, too_long

# calamine lays out a sheet's whole rectangle in memory, however little of it is filled.
MAX_CELLS = 50_000_000
STYLES = "xl/styles.xml"
_FORMAT = re.compile(rb'(<(?:\w+:)?xf [^>]*?numFmtId=")(\d+)')
# Excel's built-in dates for China, Japan, Korea and Taiwan, and one that calamine knows.
EAST_ASIAN_DATES = {*range(27, 32), 36, *range(50, 59)}
PLAIN_DATE = 14
_UNSAVED = re.compile(
    rb'<c( r="\w+")?(?![^>]*t="str")[^>]*><f(?: [^>]*)?(?:/>|>[^<]*</f>)(?:<v ?/>|<v></v>)?</c>'
)
_FAR_COLUMN = re.compile(rb' r="([A-Z]{2,3})\d+"[^>/]*>')
_FILLED_ROW = re.compile(rb' r="[A-Z]+(\d+)"[^>/]*>')


class Package:
    def __init__(self, data: bytes) -> None:
        self.data = data
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            check_size(sum(each.file_size for each in archive.infolist()), "The unpacked workbook")
            self.members = {name: archive.read(name) for name in archive.namelist()}
        self.sheets = [name for name in self.members if name.startswith("xl/worksheets/")]
        for name in self.sheets:
            _check_extent(self.members[name])

    @property
    def epoch(self) -> datetime.datetime:
        """The day that the workbook counts as 0."""
        from_1904 = re.search(rb'date1904="(?:1|true)"', self.members.get("xl/workbook.xml", b""))
        return datetime.datetime(1904, 1, 1) if from_1904 else datetime.datetime(1899, 12, 30)

    def mended(self, *, formats: bool = True) -> bytes:
        """The workbook with East Asian dates as dates, and a mark in formulas that lack a value.

        Without ``formats``, every date is its day count.
        """
        changed = {name: _with_formulas_marked(self.members[name]) for name in self.sheets}
        if styles := self.members.get(STYLES):
            changed[STYLES] = _FORMAT.sub(
                lambda m: m[1] + (_known(m[2], styles) if formats else b"0"), styles
            )
        if all(content == self.members[name] for name, content in changed.items()):
            return self.data
        packed = io.BytesIO()
        with zipfile.ZipFile(packed, "w") as archive:
            for name, content in (self.members | changed).items():
                archive.writestr(name, content)
        return packed.getvalue()


def _known(number: bytes, styles: bytes) -> bytes:
    redefined = b'numFmt numFmtId="%s"' % number in styles
    return b"%d" % PLAIN_DATE if int(number) in EAST_ASIAN_DATES and not redefined else number


def _with_formulas_marked(sheet: bytes) -> bytes:
    if b"<f" not in sheet:
        return sheet
    return _UNSAVED.sub(
        rb'<c\1 t="inlineStr"><is><t>%s</t></is></c>' % UNSAVED_FORMULA.encode(), sheet
    )


def _check_extent(sheet: bytes) -> None:
    if sheet.count(b"</v></c></row>") + sheet.count(b"</is></c></row>") > MAX_ROWS:
        raise too_long()
    letters = max(set(_FAR_COLUMN.findall(sheet)), key=lambda each: (len(each), each), default=b"")
    width = sum((letter - 64) * 26**place for place, letter in enumerate(reversed(letters)))
    if width and width * max(map(int, _FILLED_ROW.findall(sheet))) > MAX_CELLS:
        raise InputError(
            f"A sheet spans more than the limit of {MAX_CELLS:,} cells. Delete stray cells far "
            "from the table, or save the series in a file of its own."
        )
