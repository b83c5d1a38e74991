"""How the API describes itself in OpenAPI."""

import inspect
from typing import Any

from drf_spectacular.openapi import AutoSchema
from drf_spectacular.utils import OpenApiParameter
from rest_framework import serializers

from fleet.api import ApiView

# Routes that the reference lists under another's heading.
_LISTED_UNDER = {
    "allowance-table-template": "allowance-tables",
    "calendar-events": "calendar",
    "coating-records": "construction",
    "critical-areas": "construction",
    "life-events": "life",
    "plan-revisions": "construction",
    "points": "construction",
    "punch-items": "construction",
    "section-templates": "sections",
    "tightness-tests": "construction",
    "waivers": "construction",
}


class ErrorDetailSerializer(serializers.Serializer):
    def get_fields(self) -> dict[str, serializers.Field]:
        # Declared here because `fields` is also an attribute of every serializer.
        return {
            "code": serializers.CharField(help_text="invalid, not_authenticated, forbidden, not_found, conflict, ..."),
            "message": serializers.CharField(),
            "fields": serializers.DictField(child=serializers.ListField(child=serializers.CharField())),
        }


class ErrorSerializer(serializers.Serializer):
    error = ErrorDetailSerializer()


class Schema(AutoSchema):
    """Adds the error shape to every operation, and the headers that make a write safe."""

    def get_description(self) -> str:  # type: ignore[override]
        """The handler's docstring, or else the view's own. That of a base class is for programmers."""
        handler = getattr(type(self.view), self.method.lower())
        return inspect.cleandoc(handler.__doc__ or type(self.view).__doc__ or "")

    def get_tags(self) -> list[str]:
        """By subject, so that `ships/{id}/repairs/` is found beside `repairs/{id}/`."""
        first, *rest = self._tokenize_path()
        subject = rest[0] if first == "ships" and rest else first
        return [_LISTED_UNDER.get(subject, subject)]

    def get_override_parameters(self) -> list[Any]:
        headers = {
            "Idempotency-Key": (self.method == "POST", "Sent again with the same key, it is done only once."),
            "If-Match": (
                self.method in ("PATCH", "PUT", "DELETE") and hasattr(self.view, "get"),
                "The ETag of a GET of this address.",
            ),
        }
        offered = [name for name, (applies, _) in headers.items() if applies and isinstance(self.view, ApiView)]
        return [OpenApiParameter(name, location="header", description=headers[name][1]) for name in offered]

    def _get_response_bodies(self, direction: Any = "response") -> Any:
        bodies = super()._get_response_bodies(direction)
        bodies["4XX"] = self._get_response_for_code(ErrorSerializer, "400") | {"description": "Refused."}
        return bodies
