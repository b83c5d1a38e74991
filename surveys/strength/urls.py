from django.urls import path

from surveys.strength import api
from surveys.strength.views import editing, results

urlpatterns = [
    path("ships/<int:ship_id>/sections/", results.section_list, name="sections"),
    path("ships/<int:ship_id>/sections/progress/", results.progress, name="sections_progress"),
    path("ships/<int:ship_id>/sections/import/", editing.section_import, name="section_import"),
    path("ships/<int:ship_id>/sections/rules/", editing.girder_rules, name="girder_rules"),
    path("sections/<int:section_id>/", results.section_page, name="section"),
    path("sections/<int:section_id>/calculation/", results.calculation, name="section_calculation"),
    path("sections/<int:section_id>/file/", results.section_file, name="section_file"),
    path("sections/<int:section_id>/edit/", editing.section_edit, name="section_edit"),
    path("sections/<int:section_id>/copy/", editing.section_copy, name="section_copy"),
    path("sections/<int:section_id>/remove/", editing.section_remove, name="section_remove"),
    path("sections/<int:section_id>/attach/", editing.section_attach, name="section_attach"),
    path("section-templates/<slug:name>.xlsx", results.template, name="section_template"),
]

api_urlpatterns = [
    path("ships/<int:ship_id>/sections/", api.SectionList.as_view()),
    path("ships/<int:ship_id>/sections/missing/", api.BareFrames.as_view()),
    path("ships/<int:ship_id>/girder-rules/", api.GirderRules.as_view()),
    path("sections/<int:pk>/", api.SectionDetail.as_view()),
    path("sections/<int:pk>/parts/", api.SectionParts.as_view()),
    path("sections/<int:pk>/file/", api.SectionFile.as_view()),
    path("sections/<int:pk>/attach/", api.SectionAttach.as_view()),
    path("sections/<int:pk>/copy/", api.SectionCopy.as_view()),
    path("sections/<int:pk>/remove/", api.SectionRemove.as_view()),
    path("section-templates/<slug:name>/", api.SectionTemplate.as_view()),
]
