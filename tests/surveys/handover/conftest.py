"""A general cargo ship of 200 m with two ballast tanks, built under the IACS rules."""

import datetime

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from fleet.ships.models import Space
from tests.surveys.loading import conftest as manuals

PARTICULARS = {"ship_type": "general_cargo", "society": "other", "hull_construction": "double", "gross_tonnage": 30_000}
PARTICULARS |= {"rule_length_m": 200, "load_line_length_m": 204, "breadth_m": 32, "depth_m": 18, "draught_m": 12}
REGISTER = "Member,Side,Kind,Grade,Rule thickness,As-built thickness,Renewal thickness"
SOUND = {"leaks": False, "deformed": False}


@pytest.fixture(autouse=True)
def today(time_machine):
    time_machine.move_to(datetime.datetime(2020, 6, 1, 12, tzinfo=datetime.UTC))


@pytest.fixture
def ship(make_ship):
    dates = {"contract_date": datetime.date(2018, 1, 1), "keel_date": datetime.date(2019, 1, 1)}
    ship = make_ship(name="Newbuilding", hull_number="H-1", block_coefficient="0.8", **PARTICULARS, **dates)
    for side in "PS":
        Space.objects.create(ship=ship, name="Wing", kind="ballast_tank", arrangement="double_side", side=side)
    return ship


class Site:
    """One user's work on the newbuilding."""

    def __init__(self, desk):
        self.desk, self.route = desk, f"ships/{desk.ship.pk}/construction/"
        self.spaces = [space.pk for space in desk.ship.spaces.all()]
        self.tanks = [f"space-{pk}" for pk in self.spaces]

    def do(self, what, expect=None, **data):
        answer = self.desk.post(f"{self.route}{what}/", expect, **data)
        return answer["error"] if expect and expect >= 400 else answer

    def rows(self, what, **query):
        return self.desk.get(f"{self.route}{what}/", page_size=500, **query)["results"]

    def now(self):
        return self.desk.get(self.route)

    def open_parts(self):
        return {part["code"] for part in self.now()["progress"] if part["obstacles"]}

    def statuses(self):
        return {row["key"]: row["status"] for row in self.rows("plans")}

    def submit(self, label, *documents, expect=None, **more):
        data = {"label": label, "documents": documents, "file": SimpleUploadedFile("plan.pdf", label.encode()), **more}
        return self.desk.call("post", f"{self.route}plans/submit/", data, expect, format="multipart")

    def point(self, title):
        return next(each["id"] for each in self.rows("points") if each["title"].startswith(title))

    def test(self, method, date="2020-03-01", at=0, **figures):
        return self.do("tanks/test", tanks=self.tanks[at : at + 1], date=date, method=method, **SOUND | figures)

    def tank(self, at=0):
        return self.rows("tanks")[at]["judgement"]["verdict"]

    def film(self, *readings, space="Wing (P)", date="2020-04-01", area="", expect=None):
        lines = [f"{space},{area},{date},{um}" for um in readings]
        return self.desk.send(f"{self.route}coatings/film/", "Space,Area,Date,DFT (µm)", *lines, expect=expect)

    def film_verdict(self):
        return self.rows("coatings")[0]["film"]["verdict"]

    def finish(self, *but):
        """Do all that delivery asks, except the parts named."""
        if "ship" not in but:
            self.desk.send("ships/{ship}/members/file/", REGISTER, "Floor 1,P,floor,A,15,16,13")
        if "plans" not in but:
            rows = [row for row in self.rows("plans") if "plans" in row["lists"] and row["key"] != "loading_manual"]
            submitted = self.submit("A", *(row["key"] for row in rows if row["status"] == "missing"))
            self.do("plans/approve", revisions=submitted["ids"])
            self.do(
                "plans/rule-out",
                documents=[row["key"] for row in rows if row["status"] == "to_decide"],
                reason="None fitted.",
            )
        if "points" not in but:
            points = [each["id"] for each in self.rows("points") if each["subject"] != "block"]
            self.do(
                "calls/decide",
                status="accepted",
                calls=self.do("calls/request", points=points, spaces=self.spaces, requested_for="2020-03-01")["ids"],
            )
        if "tests" not in but:
            self.do("tanks/describe", tanks=self.tanks, coated_on="2020-03-15")
            self.do("tanks/test", tanks=self.tanks, date="2020-03-01", method="hydrostatic", head_m=20.4, **SOUND)
        if "coatings" not in but:
            for side in "PS":
                self.film(*[340] * 10, space=f"Wing ({side})")
        if "loading_manual" not in but:
            manuals.approve(self.desk, manuals.submit(self.desk))
            manuals.run_instrument(self.desk)
        return self

    def deliver(self, expect=None, **details):
        return self.do("deliver", expect, **{"date": "2020-06-01", "note": "The files follow."} | details)


@pytest.fixture
def site(desk):
    """The surveyor's. Each tank's top is at 18 m, and its coating needs ten readings."""
    site = Site(desk)
    site.do("begin")
    site.do("rules", rules="iacs", cold_service=False, ice_strengthened=False)
    site.do("tanks/describe", tanks=site.tanks, top_m=18, overflow_m=18.76, bulkhead_deck_m=18)
    site.do("coatings/system", spaces=site.spaces, flat_area_m2=40, further_points=2, maximum_um=900)
    return site


@pytest.fixture
def builder(site, desk_for, yard):
    return Site(desk_for(yard))
