from django.urls import path

from fleet.documents import api, views

urlpatterns = [path("organisations/<int:organisation_id>/letterhead/", views.letterhead, name="letterhead")]

api_urlpatterns = [path("organisations/<int:pk>/letterhead/", api.LetterheadDetail.as_view())]
