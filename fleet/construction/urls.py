from django.urls import path

from fleet.actions import call_routes, page_routes
from fleet.construction import api, views
from fleet.construction.actions import ACTIONS
from fleet.construction.actions.common import ROUTE

urlpatterns = [
    path(f"{ROUTE}plans/", views.plan_list, name="plans"),
    path("plans/<int:plan_id>/", views.plan_page, name="plan"),
    path(f"{ROUTE}points/", views.point_list, name="points"),
    path(f"{ROUTE}points/template/", views.point_template, name="point_template"),
    path(f"{ROUTE}punch-items/", views.punch_list, name="punch_list"),
    path(f"{ROUTE}tanks/", views.tightness, name="tightness"),
    path(f"{ROUTE}coatings/", views.coating_file, name="coating_file"),
    path(f"{ROUTE}file/", views.construction_file, name="construction_file"),
    *page_routes(ACTIONS),
]

api_urlpatterns = [
    *(
        path(f"{ROUTE}{name}/", api.listing(f"construction_{name.replace('-', '_')}", *listed))
        for name, listed in api.LISTS.items()
    ),
    *call_routes(ACTIONS),
]
