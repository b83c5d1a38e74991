from django.urls import path

from fleet.jobs import api, views

urlpatterns = [
    path("jobs/", views.failed_jobs, name="failed_jobs"),
    path("jobs/<int:job_id>/retry/", views.retry, name="job_retry"),
]

api_urlpatterns = [
    path("jobs/", api.JobList.as_view(), name="jobs"),
    path("jobs/<int:pk>/", api.JobDetail.as_view(), name="job"),
    path("jobs/<int:pk>/retry/", api.JobRetry.as_view(), name="job_retry"),
]
