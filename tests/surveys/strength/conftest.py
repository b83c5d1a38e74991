"""A box, 40 by 20 m, whose properties can be worked by hand."""

import datetime

import pytest

BOX = (
    "member,y1_m,z1_m,y2_m,z2_m,thickness_mm,grade,span_mm,stiffener,stiffener_count",
    "Bottom,0,0,20,0,25,AH36,,,",
    "Side,20,0,20,20,20,AH36,,,",
    "Deck strake 1,20,20,15,20,20,AH36,,,",
    "Deck strake 2,15,20,0,20,20,AH36,,,",
)
HEADINGS = "Frame,Member,Side,As-built (mm),Allowable diminution (mm),Gauged (mm)"
TANKER = {
    "ship_type": "oil_tanker",
    "esp": True,
    "rule_length_m": 201,
    "load_line_length_m": 203,
    "breadth_m": 40,
    "depth_m": 20,
    "block_coefficient": 0.8,
    "keel_date": datetime.date(2002, 7, 1),
}


def box_deck_modulus_m3(deck_mm):
    deck, sides, bottom = 40 * deck_mm / 1000, 0.8, 1.0
    area = deck + sides + bottom
    axis = (20 * deck + 10 * sides) / area
    return (400 * deck + 400 / 3 * sides - area * axis**2) / (20 - axis)


def readings(deck_mm=20, frame=60, without=(), **others):
    gauged = {"Bottom": (25, 25), "Side": (20, 20), "Deck strake 1": (20, deck_mm), "Deck strake 2": (20, deck_mm)}
    rows = {f"{name},{side}": figures for name, figures in gauged.items() for side in "PS"} | others
    return [
        f"{frame},{name},{built},6,{mm}" for name, (built, mm) in rows.items() if not name.startswith(tuple(without))
    ]


class Box:
    def __init__(self, desk):
        self.desk = desk
        self.id = desk.send("ships/{ship}/sections/", *BOX, frame="60", half=True)["id"]
        self.route = f"sections/{self.id}/"

    def now(self):
        return self.desk.get(self.route)

    def gauge(self, rows, day="2020-03-10"):
        self.report = self.desk.gauge(*rows, headings=HEADINGS, day=day)
        return self.now()

    def change(self, expect=None, **changes):
        answer = self.desk.call("patch", self.route, changes, expect)
        return answer["error"] if expect else self.now()

    def parts(self):
        return {f"{part['name']} {part['side']}": part for part in self.desk.get(f"{self.route}parts/")}

    def checks(self):
        return {check["code"]: check for check in self.now()["checks"]}


def refit(ship, **particulars):
    type(ship).objects.filter(pk=ship.pk).update(**particulars)
    ship.refresh_from_db()


@pytest.fixture
def box(desk, ship):
    refit(ship, **TANKER)
    return Box(desk)
