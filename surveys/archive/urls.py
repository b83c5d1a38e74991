from django.urls import path

from surveys.archive import api, views

urlpatterns = [
    path("ships/<int:ship_id>/archive/", views.export, name="ship_export"),
    path("ship-imports/", views.import_page, name="ship_import"),
]

api_urlpatterns = [
    path("ships/<int:ship_id>/archive/", api.ShipArchive.as_view(), name="ship_export"),
    path("ship-imports/", api.ShipImport.as_view(), name="ship_import"),
]
