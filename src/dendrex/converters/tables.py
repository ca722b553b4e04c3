"""Numbers as the CSV tables that stand beside a script."""

import csv
import io
from collections.abc import Mapping
from typing import Any

import numpy as np


def table(columns: Mapping[str, Any]) -> str:
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(columns)
    cells = [[f"{v:.12g}" if isinstance(v, float) else v for v in np.asarray(c).tolist()] for c in columns.values()]
    writer.writerows(zip(*cells, strict=True))
    return text.getvalue()
