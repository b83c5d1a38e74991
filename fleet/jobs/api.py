from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework import generics, serializers
from rest_framework.request import Request
from rest_framework.response import Response

from fleet.api import ApiView
from fleet.jobs.access import jobs_for, require_operator
from fleet.jobs.models import Job
from fleet.jobs.services import job_retry


class JobSerializer(serializers.ModelSerializer):
    class Meta:
        model = Job
        fields = ["id", "kind", "lane", "status", "attempts", "error", "ship", "request_id"]
        fields += ["created_at", "started_at", "finished_at"]
        read_only_fields = fields


class JobView(ApiView):
    queryset = Job.objects.none()
    serializer_class = JobSerializer

    def visible(self) -> QuerySet[Job]:
        return jobs_for(self.actor)


class JobList(JobView, generics.ListAPIView):
    """The installation's jobs, oldest first, for a site administrator."""

    filterset_fields = ["status", "kind", "lane"]

    def visible(self) -> QuerySet[Job]:
        require_operator(self.actor)
        return super().visible()


class JobDetail(JobView, generics.RetrieveAPIView):
    """One job, for a site administrator."""


class JobRetry(JobView):
    @extend_schema(request=None, responses={202: JobSerializer})
    def post(self, request: Request, pk: int) -> Response:
        """Give a failed job a fresh set of attempts."""
        return Response(JobSerializer(job_retry(actor=self.actor, job=self.get_object())).data, status=202)
