import re
from typing import NamedTuple

from django.urls import URLPattern, get_resolver

API = "api/v1/"
METHODS = ("get", "post", "put", "patch", "delete")


class Route(NamedTuple):
    """`pattern` is such as ships/{}/spaces/, and `methods` are those that it answers."""

    pattern: str
    methods: tuple[str, ...]

    @property
    def is_api(self):
        return self.pattern.startswith(API)

    def path(self, ids):
        """Each blank takes the value that `ids` has for the part before it."""
        return "/" + re.sub(
            r"([\w{}-]+)/\{\}", lambda found: f"{found[1]}/{ids[found[1]]}", self.pattern.replace("{}/{}", "{}/x")
        )


def every_route(patterns=None, prefix=""):
    for each in get_resolver().url_patterns if patterns is None else patterns:
        pattern = prefix + re.sub(r"<[^>]+>", "{}", str(each.pattern))
        if not isinstance(each, URLPattern):
            yield from every_route(each.url_patterns, pattern)
        elif view := getattr(each.callback, "cls", None):
            yield Route(pattern, tuple(method for method in METHODS if hasattr(view, method)))
        else:
            yield Route(pattern, METHODS[:2])
