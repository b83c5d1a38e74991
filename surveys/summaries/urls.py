from django.urls import path

from surveys.summaries import api, views

urlpatterns = [
    path("ships/<int:ship_id>/summaries/", views.summary_list, name="summaries"),
    path("ships/<int:ship_id>/summaries/report-file.zip", views.report_file_download, name="report_file"),
    path("summaries/<int:summary_id>/", views.summary_page, name="summary"),
    path("summaries/<int:summary_id>/summary.pdf", views.pdf, name="summary_pdf"),
    path("summaries/<int:summary_id>/edit/", views.edit, name="summary_edit"),
    path("summaries/<int:summary_id>/preview/", views.preview, name="summary_preview"),
    path("summaries/<int:summary_id>/send-back/", views.send_back, name="summary_send_back"),
    path("summaries/<int:summary_id>/issue/", views.issue, name="summary_issue"),
    path("summaries/<int:summary_id>/revise/", views.revise, name="summary_revise"),
    path("summaries/<int:summary_id>/on-board/", views.on_board, name="summary_on_board"),
    path("verify/", views.verify, name="verify"),
    path("verify/<slug:code>/", views.verify, name="verify_code"),
]

api_urlpatterns = [
    path("ships/<int:ship_id>/summaries/", api.SummaryList.as_view()),
    path("ships/<int:ship_id>/report-file/", api.ReportFileState.as_view()),
    path("ships/<int:ship_id>/report-file/download/", api.ReportFileDownload.as_view(), name="report_file"),
    path("summaries/<int:pk>/", api.SummaryDetail.as_view()),
    path("summaries/<int:pk>/pdf/", api.Pdf.as_view(), name="summary_pdf"),
    path("summaries/<int:pk>/submit/", api.Submit.as_view()),
    path("summaries/<int:pk>/endorse/", api.Endorse.as_view()),
    path("summaries/<int:pk>/send-back/", api.SendBack.as_view()),
    path("summaries/<int:pk>/issue/", api.Issue.as_view()),
    path("summaries/<int:pk>/revise/", api.Revise.as_view()),
    path("summaries/<int:pk>/on-board/", api.OnBoard.as_view()),
    path("verify/", api.VerifyFile.as_view()),
    path("verify/<slug:code>/", api.VerifyCode.as_view()),
]
