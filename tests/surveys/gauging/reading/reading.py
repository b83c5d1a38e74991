"""Reading a file as `hullbook gauge` does, and comparing the result with what was typed."""

from surveys.gauging.offline import gauge


def judged(data):
    result = gauge(data)
    return result | {"readings": list(result["readings"]), "members": list(result["members"])}


def text_file(*lines):
    return "\n".join(lines).encode()


def verdicts(result):
    return [reading["verdict"] for reading in result["readings"]]


def problems(result):
    return [(problem["level"], problem["code"], problem["cell"]) for problem in result["problems"]]


def assert_read_as_typed(data, *pages):
    """Every reading is found and judged, under its own member, with no error and no warning."""
    result = judged(data)
    assert [(problem["cell"], problem["message"]) for problem in result["problems"]] == []
    by_name = {None: pages[0]} | {page.name: page for page in pages}
    found = {
        (by_name[r["sheet"]].name, r["cell"]): (r["side"], r["as_built_mm"], r["gauged_mm"], r["verdict"])
        for r in result["readings"]
    }
    assert found == {(page.name, cell): reading for page in pages for cell, reading in page.expected.items()}
    assert len(found) == len(result["readings"])
    pairs = set()
    for reading in result["readings"]:
        label, identity = by_name[reading["sheet"]].members[reading["cell"]]
        member = result["members"][reading["member"]]
        assert any(label in str(member[key]) for key in ("name", "item", "frame", "location", "part"))
        pairs.add((identity, reading["member"]))
    assert len(pairs) == len({identity for identity, _ in pairs}), "one member's readings are split"
    assert len(pairs) == len(result["members"]), "different members are averaged together"
    return result
