from django.urls import path

from surveys.repairs import api, views

urlpatterns = [
    path("ships/<int:ship_id>/repairs/", views.repair_list, name="repairs"),
    path("ships/<int:ship_id>/repairs/add/", views.repair_add, name="repair_add"),
    path("repairs/<int:repair_id>/", views.repair_page, name="repair"),
    path("repairs/<int:repair_id>/evidence/", views.add_evidence, name="repair_evidence"),
]

api_urlpatterns = [
    path("ships/<int:ship_id>/repairs/", api.RepairList.as_view()),
    path("repairs/<int:pk>/", api.RepairDetail.as_view()),
    path("repairs/<int:pk>/review/", api.Review.as_view()),
    path("repairs/<int:pk>/evidence/", api.Evidence.as_view()),
]
