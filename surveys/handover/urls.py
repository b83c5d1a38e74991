from django.urls import path

from fleet.actions import call_routes, page_routes
from fleet.construction.actions.common import ROUTE
from surveys.handover import api, views
from surveys.handover.actions import ACTIONS, LIFE

urlpatterns = [
    path(ROUTE, views.progress, name="construction"),
    path(f"{ROUTE}design-checks/", views.design, name="design_checks"),
    path(f"{ROUTE}coatings/film/", views.film_import, name="film_import"),
    path(f"{ROUTE}coatings/film/template.xlsx", views.film_template, name="film_template"),
    path(f"{ROUTE}file.zip", views.archive, name="construction_archive"),
    path(LIFE, views.life, name="life"),
    *page_routes(ACTIONS),
]

api_urlpatterns = [
    path(ROUTE, api.Construction.as_view()),
    path(f"{ROUTE}design-checks/", api.DesignChecks.as_view()),
    path(f"{ROUTE}coatings/film/", api.Film.as_view()),
    path(f"{ROUTE}file/", api.Archive.as_view()),
    *call_routes(ACTIONS),
]
