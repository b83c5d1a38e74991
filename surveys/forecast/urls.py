from django.urls import path

from surveys.forecast import api, views

urlpatterns = [path("ships/<int:ship_id>/forecast/", views.forecast_page, name="forecast")]

api_urlpatterns = [path("ships/<int:ship_id>/forecast/", api.Forecast.as_view())]
