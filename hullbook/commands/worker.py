"""Run jobs, for a server started with --web-only. Run as many as you need."""

import argparse
import os
import sys
import threading
import warnings

from hullbook.commands import whole_number


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--concurrency", type=whole_number(1, 64), default=3, help="short jobs at a time (default: %(default)s)"
    )
    # How `serve` starts its own worker: with the scheduler, and living only as long as its standard input is open.
    parser.add_argument("--embedded", action="store_true", help=argparse.SUPPRESS)


def run(args: argparse.Namespace) -> int:
    from fleet import memory

    memory.share_one_heap()
    if args.embedded:
        threading.Thread(target=_leave_with_the_server, daemon=True).start()
    from hullbook import startup

    startup.start_django()
    startup.migrate()
    startup.widen_page_cache()
    from hullbook.celery import app, run_scheduler

    if args.embedded:
        threading.Thread(target=run_scheduler, daemon=True).start()
    else:
        print("The Hullbook worker is running (Ctrl-C stops it)", flush=True)
    # Celery's advice on running as root names an option of its own command, which this one lacks.
    warnings.filterwarnings("ignore", message="You're running the worker with superuser privileges")
    worker = app.Worker(pool="threads", concurrency=args.concurrency, quiet=True, redirect_stdouts=False)
    worker.start()
    return int(worker.exitcode or 0)


def _leave_with_the_server() -> None:
    while os.read(sys.stdin.fileno(), 1):
        pass
    os._exit(0)
