"""What `hullbook demo` serves."""

import sys

from fleet.accounts.installation import is_set_up
from fleet.demo import new_passwords, seed_fleet
from fleet.jobs.services import jobs_inline
from surveys.demo import seed_surveys


def prepare(site: str) -> dict[str, str]:
    """Make the demo unless it is there, and return its users' new passwords. `site` is its address."""
    if not is_set_up():
        print("Making the demo fleet. This is done once, and can take a minute.", file=sys.stderr)
        with jobs_inline():  # No worker is running yet.
            seed_surveys(seed_fleet(), site)
    return new_passwords()
