from django.urls import path

from surveys.findings import api, views

urlpatterns = [
    path("ships/<int:ship_id>/findings/", views.finding_list, name="findings"),
    path("ships/<int:ship_id>/findings/add/", views.impose, name="finding_add"),
    path("findings/<int:finding_id>/", views.finding_page, name="finding"),
    path("findings/<int:finding_id>/postpone/", views.postpone, name="finding_postpone"),
    path("findings/<int:finding_id>/close/", views.close, name="finding_close"),
    path("findings/<int:finding_id>/evidence/", views.add_evidence, name="finding_evidence"),
]

api_urlpatterns = [
    path("ships/<int:ship_id>/findings/", api.FindingList.as_view()),
    path("findings/<int:pk>/", api.FindingDetail.as_view()),
    path("findings/<int:pk>/postpone/", api.Postpone.as_view()),
    path("findings/<int:pk>/close/", api.Close.as_view()),
    path("findings/<int:pk>/evidence/", api.Evidence.as_view()),
]
