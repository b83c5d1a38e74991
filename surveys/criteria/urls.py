from django.urls import path

from surveys.criteria import api, views

urlpatterns = [
    path("ships/<int:ship_id>/register/", views.register, name="register"),
    path("ships/<int:ship_id>/register/edit/", views.register_edit, name="register_edit"),
    path("ships/<int:ship_id>/register/import/", views.register_upload, name="register_import"),
    path("ships/<int:ship_id>/register/cross-check/", views.cross_check, name="register_cross_check"),
    path("ships/<int:ship_id>/register.xlsx", views.register_export, name="register_export"),
    path("ships/<int:ship_id>/rules/", views.ship_rules, name="ship_rules"),
    path("rule-books/", views.rule_books, name="rule_books"),
    path("allowance-tables/add/", views.table_edit, name="allowance_table_add"),
    path("allowance-tables/template.xlsx", views.table_template, name="allowance_table_template"),
    path("allowance-tables/<slug:name>/", views.table_page, name="allowance_table"),
    path("allowance-tables/<slug:name>/edit/", views.table_edit, name="allowance_table_edit"),
]

api_urlpatterns = [
    path("ships/<int:ship_id>/members/", api.MemberList.as_view()),
    path("ships/<int:ship_id>/members/file/", api.RegisterFile.as_view()),
    path("ships/<int:ship_id>/members/cross-check/", api.CrossCheck.as_view()),
    path("ships/<int:ship_id>/rules/", api.Rules.as_view()),
    path("members/<int:pk>/", api.MemberDetail.as_view()),
    path("allowance-tables/", api.TableList.as_view()),
    path("allowance-tables/<slug:name>/", api.TableDetail.as_view()),
    path("allowance-table-template/", api.TableTemplate.as_view()),
    path("rule-books/", api.RuleBookList.as_view()),
]
