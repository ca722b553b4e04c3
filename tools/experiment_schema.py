"""Write the experiment file's JSON Schema. Run it with: python tools/experiment_schema.py"""

import json
from pathlib import Path

from pydantic import TypeAdapter

from dendrex.converters.experiment.cell.schema import CellDocument
from dendrex.converters.experiment.schema import Document

if __name__ == "__main__":
    path = Path(__file__).resolve().parents[1] / "docs" / "experiment.schema.json"
    schema = TypeAdapter(Document | CellDocument).json_schema()
    path.write_text(json.dumps(schema, indent=1, ensure_ascii=False) + "\n", encoding="utf-8")
