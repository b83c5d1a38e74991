from django.urls import path

from surveys.loading import api, views

_TAB = "ships/<int:ship_id>/loading-manual/"
_MANUALS = "ships/<int:ship_id>/loading-manuals/"

urlpatterns = [
    path(_TAB, views.manual_page, name="loading_manual"),
    path(f"{_TAB}progress/", views.progress, name="manual_progress"),
    path(f"{_TAB}working/", views.working_page, name="manual_working"),
    path(f"{_TAB}template.xlsx", views.template, name="manual_template"),
    path(f"{_TAB}add/", views.revision_add, name="manual_revision_add"),
    path(f"{_TAB}category/", views.category_state, name="loading_category"),
    path(f"{_TAB}modification/", views.modification_add, name="modification_add"),
    path(f"{_TAB}instrument-test/", views.instrument_test_add, name="instrument_test_add"),
    path("loading-manuals/<int:revision_id>/", views.revision_page, name="manual_revision"),
    path("modifications/<int:pk>/withdraw/", views.modification_withdraw, name="modification_withdraw"),
    path("instrument-tests/<int:pk>/withdraw/", views.instrument_test_withdraw, name="instrument_test_withdraw"),
]

api_urlpatterns = [
    path(_MANUALS, api.ManualList.as_view()),
    path(f"{_MANUALS}template/", api.ManualTemplate.as_view()),
    path(f"{_MANUALS}requirements/", api.ManualRequirements.as_view()),
    path(f"{_MANUALS}validity/", api.ManualValidity.as_view()),
    path(f"{_MANUALS}working/", api.ManualWorking.as_view()),
    path(f"{_MANUALS}decisions/", api.DecisionList.as_view()),
    path("loading-manuals/<int:pk>/", api.ManualDetail.as_view()),
    path("loading-manuals/<int:pk>/review/", api.ManualReview.as_view()),
    path("ships/<int:ship_id>/modifications/", api.ModificationList.as_view()),
    path("modifications/<int:pk>/withdraw/", api.ModificationWithdrawal.as_view()),
    path("ships/<int:ship_id>/instrument-tests/", api.InstrumentTestList.as_view()),
    path("instrument-tests/<int:pk>/withdraw/", api.InstrumentTestWithdrawal.as_view()),
]
