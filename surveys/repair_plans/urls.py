from django.urls import path

from surveys.repair_plans import api, views

urlpatterns = [
    path("ships/<int:ship_id>/repair-plans/", views.plan_list, name="repair_plans"),
    path("ships/<int:ship_id>/repair-plans/add/", views.add, name="repair_plan_add"),
    path("repair-plans/<int:plan_id>/", views.plan_page, name="repair_plan"),
    path("repair-plans/<int:plan_id>/edit/", views.edit, name="repair_plan_edit"),
    path("repair-plans/<int:plan_id>/members/", views.adjust, name="repair_plan_adjust"),
    path("repair-plans/<int:plan_id>/again/", views.again, name="repair_plan_again"),
    path("repair-plans/<int:plan_id>/delete/", views.delete, name="repair_plan_delete"),
    path("repair-plans/<int:plan_id>/done/", views.done, name="repair_plan_done"),
    path("repair-plans/<int:plan_id>/specification.xlsx", views.export, name="repair_plan_export"),
]

api_urlpatterns = [
    path("ships/<int:ship_id>/repair-plans/", api.PlanList.as_view()),
    path("repair-plans/<int:pk>/", api.PlanDetail.as_view()),
    path("repair-plans/<int:pk>/members/", api.Members.as_view()),
    path("repair-plans/<int:pk>/done/", api.Done.as_view()),
    path("repair-plans/<int:pk>/specification/", api.Specification.as_view()),
]
