"""The table of results that a ship's page and a report's page share."""

from typing import Any

from django.db.models import QuerySet
from django.http import HttpResponse
from django.shortcuts import render
from django.utils.cache import patch_vary_headers

from fleet.pages import SignedInRequest, paginate
from surveys.gauging.listing import FORMS, VERDICT_CODES, WORST_FIRST, ResultFilter


def results_context(request: SignedInRequest, results: QuerySet[Any], detailed: QuerySet[Any]) -> dict[str, Any]:
    """The rows are sorted and paged by id alone, which is quick, and only that page is fetched from `detailed`."""
    found = ResultFilter(request.GET, results.order_by(*WORST_FIRST)).qs
    page = paginate(request, found.values_list("id", flat=True), per_page=100)
    rows = detailed.in_bulk(ids := list(page))
    return {"page": page, "rows": [rows[pk] for pk in ids if pk in rows], "verdicts": VERDICT_CODES, "forms": FORMS}


def render_results(request: SignedInRequest, template: str, context: dict[str, Any]) -> HttpResponse:
    """The whole page, or only the table when a filter asks for it."""
    only_table = request.headers.get("HX-Target") == "results"
    response = render(request, "gauging/_results_table.html" if only_table else template, context)
    patch_vary_headers(response, ["HX-Target"])
    return response
