import importlib
import pkgutil
from pathlib import Path

import rulecore
from rulecore.allowances import shipped_tables
from rulecore.catalogue import RULE_BOOKS, as_markdown
from rulecore.citations import Clause

DOC = Path(__file__).parents[2] / "docs" / "clauses.md"


def test_every_clause_in_the_library_is_listed():
    cited = {table.clause for table in shipped_tables().values()}
    for found in pkgutil.walk_packages(rulecore.__path__, "rulecore."):
        for value in vars(importlib.import_module(found.name)).values():
            cited.update(
                item for item in (value.values() if isinstance(value, dict) else [value]) if isinstance(item, Clause)
            )
    assert cited == {clause for book in RULE_BOOKS for _, clause in book.implemented}


def test_the_doc_is_current():
    assert DOC.read_text(encoding="utf-8") == as_markdown(), "Run `make clauses`."
