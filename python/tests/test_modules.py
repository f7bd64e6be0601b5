"""The layout of the package's own source."""

import graphlib
import re
from pathlib import Path

SOURCE = Path(__file__).parents[1] / "src"


def test_no_modules_import_each_other() -> None:
    imports: dict[str, set[str]] = {}
    for path in SOURCE.rglob("*.rs"):
        module = path.relative_to(SOURCE).parts[0].removesuffix(".rs")
        used = set(re.findall(r"\bcrate::(\w+)", path.read_text(encoding="utf-8")))
        imports.setdefault(module, set()).update(used - {module})
    order = list(graphlib.TopologicalSorter(imports).static_order())
    assert sorted(order) == sorted(imports) and "call" in imports["ntt"]
