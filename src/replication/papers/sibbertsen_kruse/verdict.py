"""The paper's row in the table of findings, in the README and on the opening page."""

from replication.core.tables import Read


def conclusion(read: Read) -> tuple[str, str]:
    """What does not reproduce, and whether the paper's conclusion stands."""
    curves = read("sibbertsen_kruse/curves")
    liberal, strict = curves[["too liberal", "too strict"]].sum()
    pvalues = read("sibbertsen_kruse/robustness")["pvalue"]
    wild, adjusted, fewer = (
        pvalues.filter(like=word).iloc[0] for word in ("Wild", "Adjusted", "Fewer")
    )
    return (
        "Table 3 and the application need a statistic that is not the printed one, and Theorem 2's "
        f"rate is wrong. Of {len(curves):,} values on the response curves, "
        f"{liberal} reject too often and {strict} too seldom.",
        f"For the test, yes. The fall in US inflation's persistence (p = {pvalues.iloc[0]:.3f}) "
        f"survives a change in variance ({wild:.3f}), but weakens once short-run dynamics are "
        f"allowed for ({adjusted:.3f}) or d is estimated from fewer frequencies ({fewer:.3f}).",
    )
