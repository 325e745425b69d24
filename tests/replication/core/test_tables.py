import numpy as np
import pandas as pd

from replication.core.tables import as_csv


def test_tables_as_text():
    rows = pd.Index(["a_b", "[δ] 5%"], name="row")
    table = pd.DataFrame({"x": [-0.0, 12345678.9], "y": [np.nan, 1 / 3]}, rows)
    assert as_csv(table) == "row,x,y\na_b,0,\n[δ] 5%,12345700,0.333333\n"
