from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST, require_safe

from fleet.jobs.access import jobs_for, require_operator
from fleet.jobs.models import Job
from fleet.jobs.services import job_retry
from fleet.pages import SignedInRequest, errors_as_message, paginate


@require_safe
def failed_jobs(request: SignedInRequest) -> HttpResponse:
    require_operator(request.user)
    jobs = jobs_for(request.user)
    context = {
        "page": paginate(request, jobs.filter(status=Job.Status.FAILED).order_by("-finished_at", "-pk")),
        "queued": jobs.filter(status=Job.Status.QUEUED).count(),
        "running": jobs.filter(status=Job.Status.RUNNING).count(),
    }
    return render(request, "jobs/failed.html", context)


@require_POST
def retry(request: SignedInRequest, job_id: int) -> HttpResponse:
    job = get_object_or_404(jobs_for(request.user), pk=job_id)
    with errors_as_message(request):
        job_retry(actor=request.user, job=job)
        messages.success(request, f"Job {job.pk} is queued again.")
    return redirect("failed_jobs")
