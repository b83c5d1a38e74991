from django.http import FileResponse
from django.shortcuts import get_object_or_404
from django.urls import path
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request

from fleet.api import ApiView
from fleet.files.services import as_download, files_for
from fleet.pages import SignedInRequest


def download(request: SignedInRequest, file_id: int) -> FileResponse:
    kept = get_object_or_404(files_for(request.user), pk=file_id)
    return as_download(kept.file, kept.name)


class Download(ApiView):
    @extend_schema(responses={(200, "application/octet-stream"): OpenApiTypes.BINARY})
    def get(self, request: Request, pk: int) -> FileResponse:
        """A kept file, such as the evidence of a repair."""
        kept = get_object_or_404(files_for(self.actor), pk=pk)
        return as_download(kept.file, kept.name)


urlpatterns = [path("files/<int:file_id>/", download, name="kept_file")]
api_urlpatterns = [path("files/<int:pk>/", Download.as_view(), name="kept_file")]
