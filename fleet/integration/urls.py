from django.urls import path

from fleet.integration import api, views

urlpatterns = [
    path("reference/", views.reference, name="api_reference"),
    path("webhooks/", views.webhook_list, name="webhooks"),
    path("webhooks/<int:webhook_id>/", views.webhook_page, name="webhook"),
]

api_urlpatterns = [
    path("schema/", views.Schema.as_view(), name="schema"),
    path("webhooks/", api.WebhookList.as_view()),
    path("webhooks/<int:pk>/", api.WebhookDetail.as_view()),
    path("webhooks/<int:pk>/resume/", api.Resume.as_view()),
    path("webhooks/<int:pk>/attempts/", api.Attempts.as_view()),
]
