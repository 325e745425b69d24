"""Section 5, judged by the paper's own procedure, which has no Monte Carlo error of ours."""

from collections.abc import Iterator

import pandas as pd

from replication.audit.claims import Claim, exactly, judged
from replication.core import declare


@declare.check
def us_inflation(inflation: pd.DataFrame) -> Iterator[Claim]:
    whole, later = inflation.loc["full"], inflation.loc["after"]
    yield judged(
        "Section 5: the persistence of US inflation fell, at the 5% level.",
        "R passes the printed 5% curve, with the vintage and statistic that give the paper's R.",
        exactly(whole["R"] > whole["5U"]),
        f"R is {whole['R']:.3f} against {whole['5U']:.3f}.",
    )
    yield judged(
        "Section 5: the test finds no further break after 1982.",
        "R on the later subsample stays below the printed 10% curve.",
        exactly(later["R"] < later["10U"]),
        f"R is {later['R']:.3f} against {later['10U']:.3f}.",
    )
