from django.urls import URLPattern, path

from surveys.flags import api

urlpatterns: list[URLPattern] = []

api_urlpatterns = [path("ships/<int:ship_id>/flags/", api.FlagList.as_view(), name="ship_flags")]
