"""The schema as a set of migrations left it, which need not be this release's."""

from collections.abc import Collection

from django.db import connection
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder

from fleet.backups.rows import Model

Migrations = Collection[tuple[str, str]]


def applied() -> set[tuple[str, str]]:
    return set(MigrationRecorder(connection).applied_migrations())


def unknown_among(migrations: Migrations) -> str:
    """Those that this release does not have, in words. Empty if there are none."""
    on_disk = MigrationLoader(None).disk_migrations
    known = {*on_disk, *(tuple(key) for migration in on_disk.values() for key in migration.replaces)}
    return ", ".join(f"{app}.{name}"[:80] for app, name in sorted(set(migrations) - known)[:3])


def models_in_database() -> list[Model]:
    """One for each table, as the applied migrations define it."""
    loader = MigrationLoader(connection)
    nodes = [key for key in loader.graph.nodes if key in loader.applied_migrations]
    found = loader.project_state(nodes).apps.get_models(include_auto_created=True)
    tables = set(connection.introspection.table_names())
    return [model for model in found if model._meta.db_table in tables and not model._meta.proxy]


def migrate_to(migrations: Migrations) -> None:
    """Forwards only. The signals that follow `migrate` are not sent, so no trigger or permission is made yet."""
    executor = MigrationExecutor(connection)
    loader, wanted = executor.loader, set(migrations) - applied()
    # As `migrate` decides whether to use a squashed migration: only if all that it replaces is wanted.
    if any(0 < len(wanted.intersection(each.replaces)) < len(each.replaces) for each in loader.replacements.values()):
        loader.replace_migrations = False  # type: ignore[attr-defined]
        loader.build_graph()
    plan = executor.migration_plan(loader.graph.leaf_nodes(), clean_start=True)
    steps = [(each, False) for each, _ in plan if wanted.issuperset(each.replaces or [(each.app_label, each.name)])]
    executor.migrate([], plan=steps)


def drop_tables() -> None:
    """Hullbook's own. Any others in the database stay."""
    tables = [*(model._meta.db_table for model in models_in_database()), "django_migrations"]
    cascade = " CASCADE" * (connection.vendor == "postgresql")
    with connection.schema_editor() as editor:
        for table in tables:
            editor.execute(f"DROP TABLE IF EXISTS {editor.quote_name(table)}{cascade}")
