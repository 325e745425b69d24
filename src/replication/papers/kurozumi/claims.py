"""What the paper and its 2001 draft say in words, checked against our tables."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from replication.audit.claims import Claim, span
from replication.audit.margins import judged, noise
from replication.core import declare
from replication.core.labels import with_fields
from replication.core.settings import Settings

NULL, FALL, RISE = "alpha1 == alpha2", "alpha2 < 1", "alpha1 < 1"


def _of(table: pd.DataFrame, test: str) -> np.ndarray:
    """A test's rates, with one column for each break fraction."""
    return table.filter(regex=f"^lambda=.*;{test}$").to_numpy()


@declare.check
def asymptotic(
    settings: Settings, table_1a: pd.DataFrame, local_power: pd.DataFrame, tangency: pd.DataFrame
) -> Iterator[Claim]:
    values = table_1a.filter(like="level=0.05")
    ranges = (values.max() - values.min()).drop("LM_tau;level=0.05")
    falling = values["LM_tau;level=0.05"]
    yield judged(
        "The critical values barely depend on λ, except those of LM_tau, which fall with it.",
        "The 5% values span under 0.15, and LM_tau's falls by more from λ = 0.1 to 0.9.",
        [*(ranges < 0.15), falling.iloc[0] - falling.iloc[-1] > 0.15],
        f"Spans: {span(ranges, 2)}; LM_tau: {falling.iloc[0]:.2f} to {falling.iloc[-1]:.2f}.",
    )
    power, margin = with_fields(local_power), noise(settings.replications("kurozumi", "limits"))
    fall, rise = power.query("theta2 > 0"), power.query("theta1 > 0")
    for claim, lead in (
        (
            "Figure 2a, and the draft: with no trend, LM has more local power than LMd.",
            pd.concat([fall, rise]).eval("LM_mu - LMd_mu"),
        ),
        (
            "Figure 2b, and the draft: with a trend, LMd beats LM against a local fall.",
            fall.eval("LMd_tau - LM_tau"),
        ),
        (
            "Figure 2b: after quasi-differencing, LMd has more local power than LM against a fall.",
            fall.eval("LMd_qd - LM_qd"),
        ),
        (
            "Figure 2b: after quasi-differencing, LM has more power than LMd against a small rise.",
            rise.query("theta1 <= 10").eval("LM_qd - LMd_qd"),
        ),
        (
            "Figure 2, and the draft: a fall in persistence is found more often than a rise.",
            fall.filter(regex="_(mu|tau)$").to_numpy() - rise.filter(regex="_(mu|tau)$").to_numpy(),
        ),
    ):
        check = f"At no θ* on the grid is the lead below −{margin}."
        yield judged(claim, check, lead >= -margin, f"Lead: {span(lead)}.")
    lowest = fall[["LM_tau", "LMd_tau"]].min()
    size = power.loc["theta2=0", lowest.index]
    yield judged(
        "With a trend, both tests are biased against a small fall.",
        "Power at some θ* lies below the size on the same draws.",
        lowest < size,
        f"LM: {lowest.iloc[0]:.4f} against {size.iloc[0]:.4f}; "
        f"LMd: {lowest.iloc[1]:.4f} against {size.iloc[1]:.4f}.",
    )
    tangent = tangency.to_numpy()
    yield judged(
        "With the chosen θ₁ and θ₂, power is 50% where θ* equals them.",
        "Power at θ* = θ is within 0.03 of one half.",
        abs(tangent - 0.5) <= 0.03,
        f"Power: {span(tangent)}.",
    )
    both = pd.concat([fall, rise])
    lead = both.filter(like="envelope").to_numpy() - both.filter(like="qd").to_numpy()
    yield judged(
        "Setting θ to θ* gives the most power, and so traces an envelope.",
        f"At no θ* does that test trail the one with the paper's θ by more than {margin}.",
        lead >= -margin,
        f"Lead: {span(lead)}.",
    )


@declare.check
def known_break(
    table_2: pd.DataFrame, table_3: pd.DataFrame, table_4: pd.DataFrame
) -> Iterator[Claim]:
    constant, trending, initial = map(with_fields, (table_2, table_3, table_4))
    sizes = _of(constant.query(NULL), "LM_mu")
    yield judged(
        "Table 2, and the draft: LM_mu has a size near 5%.",
        "Every size lies within 0.03 to 0.07.",
        abs(sizes - 0.05) <= 0.02,
        f"Sizes: {span(sizes)}.",
    )
    short = _of(constant.query(f"{NULL} and T == 100"), "LMd_mu")
    yield judged(
        "Table 2, and the draft: LMd_mu rejects too often at T = 100.",
        "Every size is above 0.06.",
        short > 0.06,
        f"Sizes: {span(short)}.",
    )
    for table, case in ((constant, "mu"), (trending, "tau")):
        changed = table.query(f"not ({NULL})")
        ahead = np.mean(_of(changed, f"LMd_{case}") > _of(changed, f"LM_{case}"))
        yield judged(
            f"Tables 2 and 3, and the draft: LMd_{case} nearly always beats LM_{case} in power.",
            "It is ahead in at least 80% of the designs.",
            ahead >= 0.8,
            f"It is ahead in {ahead:.0%}.",
        )
    fall, rise = (_of(constant.query(way), "LMd_mu") for way in (FALL, RISE))
    yield judged(
        "Table 2, and the draft: LMd_mu finds an early fall, and a late rise, most easily.",
        "Power at λ = 0.3 is at least that at 0.7 for each fall, and at most that for each rise.",
        [fall[:, 0] >= fall[:, 2], rise[:, 0] <= rise[:, 2]],
    )
    plain, demeaned = (_of(trending.query(f"{NULL} and T == 200"), t) for t in ("LM_qd", "LMd_qd"))
    yield judged(
        "Table 3: quasi-differencing rejects too often even at T = 200, LM more so than LMd.",
        "LMd_qd's size is above 0.055, and LM_qd's is larger.",
        (demeaned > 0.055) & (plain > demeaned),
        f"LM_qd: {span(plain)}; LMd_qd: {span(demeaned)}.",
    )
    strong = initial.query("alpha1 <= 0.95 or alpha2 <= 0.95")
    lost = {t: strong[f"x0=0;{t}"] - strong[f"x0=10;{t}"] for t in ("LM_mu", "LMd_mu")}
    yield judged(
        "Table 4, and the draft: a large initial value ruins LM_mu and spares LMd_mu.",
        "For roots up to 0.95, x0 = 10 costs LM_mu over 0.5 in power, and LMd_mu under 0.05.",
        (lost["LM_mu"] > 0.5) & (lost["LMd_mu"] < 0.05),
        f"Loss: {span(lost['LM_mu'])} for LM_mu, {span(lost['LMd_mu'])} for LMd_mu.",
    )


@declare.check
def short_run(psi_grid: pd.DataFrame) -> Iterator[Claim]:
    grid = with_fields(psi_grid)

    def change(psi: float, rows: str) -> np.ndarray:
        new, old = (grid.query(f"psi == {value} and {rows}") for value in (psi, 0))
        return _of(new, "LMd_(mu|tau)") - _of(old, "LMd_(mu|tau)")

    sizes = np.array([change(psi, NULL) for psi in (-0.5, 0.5, 0.8)])
    yield judged(
        "Section IV, and the draft: the sizes change little with ψ.",
        "The size of LMd_mu and LMd_tau moves by at most 0.02 from its value at ψ = 0.",
        abs(sizes) <= 0.02,
        f"Change: {span(sizes)}.",
    )
    fall, rise = change(0.8, FALL).mean(), change(0.8, RISE).mean()
    yield judged(
        "Section IV: a large ψ costs power, and much more against a rise than against a fall.",
        "At ψ = 0.8, LMd's mean loss is positive, and twice as large against a rise.",
        [fall < 0, rise < 2 * fall],
        f"Mean change: {fall:.3f} against a fall, {rise:.3f} against a rise.",
    )


@declare.check
def unknown_break(
    settings: Settings, table_5: pd.DataFrame, table_6: pd.DataFrame
) -> Iterator[Claim]:
    margin = noise(settings.replications("kurozumi", "finite"))
    constant, trending = with_fields(table_5), with_fields(table_6)
    for claim, rates, best in (
        (
            "Table 5, and the draft: exp is the most powerful LM form against a fall.",
            constant.query(FALL).filter(like="LMd"),
            "exp-LMd_mu",
        ),
        (
            "The draft: avg is the most powerful LM form against a rise.",
            constant.query(RISE).filter(like="LMd"),
            "avg-LMd_mu",
        ),
        (
            "Table 6: with a trend, exp is the most powerful test against a fall.",
            trending.query(FALL).filter(regex="LM|LKSN"),
            "exp-LMd_tau",
        ),
        (
            "Table 6: with a trend, LKSN is the most powerful test against a large rise.",
            trending.query("alpha1 == 0.7").filter(regex="LM|LKSN"),
            "LKSN_tau",
        ),
        (
            "Table 5: LKSN has the largest size.",
            constant.query(NULL).filter(regex="LM|LKSN"),
            "LKSN_mu",
        ),
        (
            "Table 6: avg after quasi-differencing has the largest size.",
            trending.query(NULL).filter(regex="LM|LKSN"),
            "avg-LMd_qd",
        ),
    ):
        lead = rates[best] - rates.drop(columns=best).max(axis=1)
        check = f"In no row does {best} trail another test by more than {margin}."
        yield judged(claim, check, lead >= -margin, f"Lead: {span(lead)}.")


@declare.check
def yen(
    table_7: pd.DataFrame, unit_root_tests: pd.DataFrame, stationarity_tests: pd.DataFrame
) -> Iterator[Claim]:
    table = table_7.fillna("")
    pvalue = unit_root_tests.loc["exp-LMd;mu", "p-value"]
    yield judged(
        "Section V: with no trend, exp-LMd rejects a unit root in the yen at 10%.",
        "It passes the printed 10% value, and its simulated p-value is at most 0.10.",
        [table.loc["exp-LMd", "mu_stars"] != "", pvalue <= 0.10],
        f"The statistic is {float(table.loc['exp-LMd', 'mu']):.2f}, with p = {pvalue:.3f}.",
    )
    stars = stationarity_tests.filter(like=";mu", axis=0)
    counts = stars[["paper's stars", "standard stars"]].count()
    yield judged(
        "Section V: with no trend, four of the six tests reject stationarity.",
        "At least four reject at 10%, on the paper's scale and on the standard one.",
        counts >= 4,
        f"{counts.iloc[0]} and {counts.iloc[1]} reject.",
    )
    later = table.loc["ADFGLS_last"]
    yield judged(
        "Section V: ADF-GLS finds the yen stationary after the break.",
        "It rejects a unit root at 10%, without and with a trend.",
        later[["mu_stars", "tau_stars"]] != "",
        f"The statistics are {float(later['mu']):.2f} and {float(later['tau']):.2f}.",
    )
