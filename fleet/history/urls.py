from django.urls import path

from fleet.history import api, views

urlpatterns = [
    path("ships/<int:ship_id>/history/", views.ship_history, name="ship_history"),
    path("organisations/<int:organisation_id>/history/", views.organisation_history, name="organisation_history"),
]

api_urlpatterns = [path("events/", api.EventList.as_view(), name="events")]
