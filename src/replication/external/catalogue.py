"""Which external series there are, and their codes at each source."""

from dataclasses import dataclass
from typing import Literal

SAMPLE_END = "2006-08"
REFERENCE_VINTAGE = "IFS, September 2021"
BANCO_CENTRAL_FILE = "https://www.bcv.org.ve/sites/default/files/precios_consumidor/4_1_7.xls"


@dataclass(frozen=True)
class ExternalSeries:
    """A monthly money market rate ("mm") or consumer price index ("cpi")."""

    kind: Literal["mm", "cpi"]
    country: str
    iso2: str
    iso3: str
    advice: str = ""  # what to do when no source has it

    @property
    def name(self) -> str:
        return f"{self.kind}_{self.country.lower()}"

    @property
    def sample_start(self) -> str:
        return "1960-01" if self.kind == "mm" else "1970-01"

    @property
    def dbnomics_code(self) -> str:
        return f"M.{self.iso2}.{'FIMM_PA' if self.kind == 'mm' else 'PCPI_IX'}"

    @property
    def imf_dataflow(self) -> str:
        return "IMF.STA,MFS_IR" if self.kind == "mm" else "IMF.STA,CPI"

    @property
    def imf_key(self) -> str:
        return f"{self.iso3}.{'MMRT_RT_PT_A_PT' if self.kind == 'mm' else 'CPI._T.IX'}.M"


SERIES: dict[str, ExternalSeries] = {
    series.name: series
    for series in (
        ExternalSeries("mm", "India", "IN", "IND"),
        ExternalSeries("mm", "Korea", "KR", "KOR"),
        ExternalSeries("mm", "Philippines", "PH", "PHL"),
        ExternalSeries("mm", "Thailand", "TH", "THA"),
        ExternalSeries("cpi", "Colombia", "CO", "COL"),
        ExternalSeries("cpi", "Korea", "KR", "KOR"),
        ExternalSeries("cpi", "Turkey", "TR", "TUR"),
        ExternalSeries(
            "cpi",
            "Venezuela",
            "VE",
            "VEN",
            advice=(
                f"Take the Caracas CPI from the Banco Central de Venezuela, {BANCO_CENTRAL_FILE}, "
                "and save it as cpi_venezuela.csv with the columns date,value."
            ),
        ),
    )
}

# SHA-256 of the copies of REFERENCE_VINTAGE, from which the committed tables were built.
REFERENCE_CHECKSUMS = {
    "mm_india": "b4ed92528aa197c93c8d0be83e42d455fcb5d1e7dfb751634a980cbd528add44",
    "mm_korea": "0de3ec530b56df91019e2b981f38116ec8d28a98f656037e645029ba07a9a6cd",
    "mm_philippines": "e284a8a6f3f17e0472ae7c93342cb46ed900e56d4682e9c8b814053b8e19b8b8",
    "mm_thailand": "041d9a53516c88c4f5d415243351dc3966d0c01e6be02972a00f7a95c0ed41fb",
    "cpi_colombia": "e496a007f6f1dcf3e66dd63f00a0495ce0ebe9c7ce5517844023bfe8b2361dc0",
    "cpi_korea": "0d2dfa016b77f4bd9275dd33c01a733b828b10467ee0701ce6ac2f3956e2874c",
    "cpi_turkey": "37fa43e5e5d1641e91910e95ef5b477b5f4f10ebf4a3d18ba1ca98a9d35876b6",
}
