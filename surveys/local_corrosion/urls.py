from django.urls import path

from surveys.local_corrosion import api, views

urlpatterns = [
    path("ships/<int:ship_id>/local-corrosion/", views.finding_list, name="local_corrosion"),
    path("ships/<int:ship_id>/local-corrosion/import/", views.finding_import, name="local_corrosion_import"),
    path("members/<int:member_id>/local-corrosion/", views.finding_add, name="local_corrosion_add"),
    path("local-corrosion/<int:finding_id>/withdraw/", views.finding_withdraw, name="local_corrosion_withdraw"),
    path("local-corrosion/template.xlsx", views.template, name="local_corrosion_template"),
]

api_urlpatterns = [
    path("ships/<int:ship_id>/local-corrosion/", api.FindingList.as_view()),
    path("ships/<int:ship_id>/local-corrosion/file/", api.FindingFile.as_view()),
    path("local-corrosion/<int:pk>/withdraw/", api.FindingWithdraw.as_view()),
]
