"""The daily sweep of 500 ships, beside refreshing them one at a time. Run by `make benchmark`."""

from tests.benchmarks.fleets import add_members, add_ships, add_spaces, installation, measured

SHIPS = 500


def main():
    from fleet.accounts.models import User
    from surveys.flags.models import Flag
    from surveys.flags.sweep import flags_refresh, flags_sweep

    surveyor = User.objects.create(username="surveyor", email="surveyor@example.org")
    ships = add_ships(SHIPS, surveyor)
    steps = {
        "sweep, raising every flag": flags_sweep,
        "sweep, with nothing new": flags_sweep,
        "one ship at a time": lambda: [flags_refresh(ship) for ship in ships],
    }
    for spaces, members in ((4, 100), (36, 900)):
        add_spaces(ships, spaces, surveyor)
        add_members(ships, members)
        Flag.objects.all().delete()
        print(f"\n{SHIPS} ships, each with {ships[0].spaces.count()} spaces and {ships[0].members.count():,} members")
        for name, step in steps.items():
            seconds, queries = measured(step)
            print(f"  {name:<28}{seconds:7.2f} s {queries:7,} queries")
        print(f"  {Flag.objects.count():,} flags")


if __name__ == "__main__":
    with installation():
        main()
