"""The paper's row in the table of findings, in the README and on the opening page."""

from replication.core.tables import Read


def conclusion(read: Read) -> tuple[str, str]:
    """What does not reproduce, and whether the paper's conclusion stands."""
    pvalues = read("kurozumi/robustness")["pvalue"]
    return (
        "The yen's four ADF-GLS statistics, which were probably detrended by OLS.",
        "Yes. For the yen it claims only weak evidence, and so it is: "
        f"p = {pvalues.iloc[0]:.2f}, or {pvalues['Adjusted for changing variance']:.2f} to "
        f"{pvalues['Wild bootstrap']:.2f} if the variance may change.",
    )
