from django.urls import path

from surveys.suppliers import api, views

urlpatterns = [
    path("approvals/", views.approval_list, name="approvals"),
    path("approvals/<int:approval_id>/withdraw/", views.withdraw, name="approval_withdraw"),
]

api_urlpatterns = [
    path("approvals/", api.ApprovalList.as_view()),
    path("approvals/<int:pk>/withdraw/", api.Withdraw.as_view()),
]
