"""Start periodic jobs, for a server started with --web-only. Run one."""

import argparse
import signal
from contextlib import suppress


def configure(parser: argparse.ArgumentParser) -> None:
    """It has no options."""


def run(args: argparse.Namespace) -> int:
    from hullbook import startup

    startup.start_django()
    from hullbook.celery import run_scheduler

    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with suppress(KeyboardInterrupt):
        print("The Hullbook scheduler is running (Ctrl-C stops it)", flush=True)
        run_scheduler()
    return 0
