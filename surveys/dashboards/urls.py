from django.urls import path

from surveys.dashboards import api, views

urlpatterns = [
    path("", views.home, name="home"),
    path("fleet/", views.fleet, name="fleet"),
    path("work/", views.work_list, name="work"),
    path("ships/<int:ship_id>/", views.overview, name="ship"),
    path("ships/<int:ship_id>/watch/", views.watch, name="ship_watch"),
    path("ships/<int:ship_id>/compare/", views.compare, name="compare"),
]

api_urlpatterns = [
    path("fleet/", api.Fleet.as_view()),
    path("work/", api.WorkList.as_view()),
    path("comparison/", api.Compare.as_view()),
    path("ships/<int:ship_id>/overview/", api.Overview.as_view()),
    path("ships/<int:ship_id>/watch/", api.Watching.as_view()),
]
