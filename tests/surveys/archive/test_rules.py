"""A table, a field or a kind of flag that is added to a ship's record needs a rule in the archive."""

import ast
from pathlib import Path

from django.apps import apps
from django.db import models

from fleet.backups.rows import label_of
from fleet.ships.models import Ship
from surveys.archive import mentions
from surveys.archive.tables import LEFT_OUT, SHARED, TABLES
from surveys.flags.models import Flag

ROOT = Path(__file__).resolve().parents[3]


def leading_to_a_ship():
    found, every = {Ship}, apps.get_models(include_auto_created=True)
    while more := {each for each in every if any(key.related_model in found for key in each._meta.fields)} - found:
        found |= more
    return found


def test_every_table_that_leads_to_a_ship_is_archived_or_left_out():
    unruled = {label_of(model) for model in leading_to_a_ship() - TABLES.keys()} - LEFT_OUT.keys()
    assert not unruled, "Add each to _TABLES or LEFT_OUT in surveys/archive/tables.py."


def test_every_field_that_could_hide_an_id_has_a_rule():
    unruled = [
        str(field)
        for table in TABLES.values()
        for field in table.fields
        if isinstance(field, models.JSONField | models.BigIntegerField)
        and not field.primary_key
        and field.name not in table.holds
    ]
    assert not unruled, "Say in `holds`, in surveys/archive/tables.py, what becomes of the ids in each."
    assert all(table.holds.keys() <= {field.name for field in table.fields} for table in TABLES.values())


def test_no_key_leads_out_of_the_archive_or_to_a_row_whose_id_is_not_kept():
    kept = {*SHARED, *(model for model, table in TABLES.items() if not table.numerous)}
    keys = [(table, field) for table in TABLES.values() for field in table.fields if field.is_relation]
    assert [str(key) for _, key in keys if key.related_model not in kept] == []
    assert [str(key) for table, key in keys if key.related_model is Ship and key.name != table.through] == []


def test_every_kind_of_flag_has_a_rule_for_its_cause():
    assert set(mentions.CAUSES) == set(Flag.Kind.values)


def test_every_entry_that_lists_several_rows_says_what_they_are():
    calls = [
        node
        for folder in ("fleet/construction", "surveys/handover")
        for path in (ROOT / folder).rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text()))
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "made"
    ]
    several = [call.args[2] for call in calls if not isinstance(call.args[4], ast.List)]
    assert several
    assert {action.value for action in several if isinstance(action, ast.Constant)} <= mentions.LISTED.keys()
