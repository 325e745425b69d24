"""A table's cells as text."""

import pandas as pd


def as_text(table: pd.DataFrame, digits: int) -> pd.DataFrame:
    """Every cell as text, with a named index as a column. ``attrs["digits"]`` overrides."""
    digits = table.attrs.get("digits", digits)

    def text(value: object) -> str:
        if pd.isna(value):
            return ""
        if isinstance(value, float):
            return f"{float(f'{value:.{digits}g}') + 0.0:.15g}"  # no "-0", and no "1e+04"
        return str(value)

    return table.reset_index(drop=table.index.names == [None]).astype(object).map(text)
