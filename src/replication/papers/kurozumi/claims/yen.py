"""Section V: the decisions of Table 7, at the critical values that the paper uses."""

from collections.abc import Iterator

import pandas as pd

from replication.audit.claims import Claim, exactly, judged
from replication.core import declare
from replication.core.labels import label
from replication.papers.kurozumi.critical_values import STATIONARITY_VALUES

STATIONARITY = list(STATIONARITY_VALUES["mu"])


@declare.check
def yen_decisions(
    table_7: pd.DataFrame, unit_root_tests: pd.DataFrame, adf_readings: pd.DataFrame
) -> Iterator[Claim]:
    constant, trending = (table_7[f"{case}_stars"].fillna("").map(len) for case in ("mu", "tau"))
    pvalue = unit_root_tests.loc[label(test="exp-LMd", case="mu"), "p-value"]
    yield judged(
        "Section V: with no trend, exp-LMd rejects a unit root in the yen at 10%, which “weakly "
        "implies” a change in persistence.",
        "The statistic passes the printed 10% value.",
        exactly(constant["exp-LMd"] >= 1),
        f"It is {float(table_7.loc['exp-LMd', 'mu']):.2f}. Simulated at the sample's own length, "
        f"its p-value is {pvalue:.2f}.",
    )
    rejections = (constant[STATIONARITY] >= 1).sum()
    yield judged(
        "Section V: with no trend, four of the six K and BT tests reject stationarity.",
        "At least four reject at 10%, on the scale that gives the printed statistics.",
        exactly(rejections >= 4),
        f"We find a rejection for {rejections} of them.",
    )
    tests = trending[["avg-LMd", "exp-LMd", "LKSN", *STATIONARITY]]
    rejecting = list(tests.index[tests >= 1])
    yield judged(
        "Section V: with a trend, “only K₃ rejects”.",
        "K3, and no other test for a change, rejects at 10%.",
        exactly(rejecting == ["K3"]),
        f"We find a rejection for {', '.join(rejecting) or 'none'}.",
    )
    starred = [("first", "mu"), ("last", "mu"), ("last", "tau")]
    ratios = adf_readings.loc[[label(part=part, case=case) for part, case in starred]]
    gls, ols = (
        "{:.2f}, {:.2f} and {:.2f}".format(*ratios[column]).replace("-", "−")
        for column in ("GLS", "OLS reading")
    )
    yield judged(
        "Section V: ADF-GLS rejects a unit root at 10% before the break and at 1% after it, and "
        "with a trend at 1% after it.",
        "The textbook test rejects at those three levels.",
        exactly(
            [
                constant["ADFGLS_first"] >= 1,
                constant["ADFGLS_last"] >= 3,
                trending["ADFGLS_last"] >= 3,
            ]
        ),
        f"Its statistics are {gls}. Detrending by OLS, which the paper probably did, gives {ols}.",
    )
