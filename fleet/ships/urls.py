from django.urls import path

from fleet.ships import api, views

urlpatterns = [
    path("ships/add/", views.ship_add, name="ship_add"),
    path("ships/<int:ship_id>/particulars/", views.particulars, name="ship_particulars"),
    path("ships/<int:ship_id>/particulars/edit/", views.particulars_edit, name="ship_edit"),
    path("ships/<int:ship_id>/spaces/", views.spaces, name="ship_spaces"),
    path("ships/<int:ship_id>/access/", views.access, name="ship_access"),
    path("ships/<int:ship_id>/access/invite/", views.access_invite, name="access_invite"),
    path("spaces/<int:space_id>/edit/", views.space_edit, name="space_edit"),
    path("spaces/<int:space_id>/delete/", views.space_delete, name="space_delete"),
    path("access/<int:access_id>/end/", views.access_end, name="access_end"),
]

api_urlpatterns = [
    path("ships/", api.ShipList.as_view(), name="ships"),
    path("ships/<int:ship_id>/", api.ShipDetail.as_view(), name="ship"),
    path("ships/<int:ship_id>/spaces/", api.SpaceList.as_view(), name="ship_spaces"),
    path("ships/<int:ship_id>/access/", api.AccessList.as_view(), name="ship_access"),
    path("ships/<int:ship_id>/access/candidates/", api.CandidateList.as_view(), name="access_candidates"),
    path("ships/<int:ship_id>/access/invite/", api.AccessInvite.as_view(), name="access_invite"),
    path("spaces/<int:pk>/", api.SpaceDetail.as_view(), name="space"),
    path("access/<int:pk>/end/", api.AccessEnd.as_view(), name="access_end"),
]
