from django.urls import path

from fleet.transits import api, views

urlpatterns = [path("ships/<int:ship_id>/cable-transits/", views.transits, name="cable_transits")]

api_urlpatterns = [
    path("ships/<int:ship_id>/cable-transits/", api.TransitList.as_view()),
    path("ships/<int:ship_id>/cable-transits/events/", api.EventList.as_view()),
]
