"""Run Django's deployment check on the settings that this environment gives."""

import argparse

from hullbook.commands import Refused


def configure(parser: argparse.ArgumentParser) -> None:
    """It has no options."""


def run(args: argparse.Namespace) -> int:
    from hullbook import startup

    startup.start_django()
    from django.core.management import call_command
    from django.core.management.base import SystemCheckError

    try:
        call_command("check", deploy=True, fail_level="WARNING")
    except SystemCheckError as found:
        raise Refused(
            f"{found}\nOn a network, set HULLBOOK_URL to an https address, and HULLBOOK_TRUSTED_PROXY."
        ) from None
    return 0
