from django.urls import path

from surveys.flags import api, views

urlpatterns = [
    path("flags/", views.fleet_flags, name="flags"),
    path("ships/<int:ship_id>/flags/", views.ship_flags, name="ship_flags"),
    path("notifications/", views.notifications, name="notifications"),
    path("calendar/<slug:secret>.ics", views.feed, name="calendar_feed"),
]

api_urlpatterns = [
    path("flags/", api.FleetFlagList.as_view()),
    path("ships/<int:ship_id>/flags/", api.FlagList.as_view(), name="ship_flags"),
    path("notifications/", api.Notifications.as_view()),
    path("calendar-feed/", api.Feed.as_view()),
]
