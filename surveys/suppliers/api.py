from django.db.models import QuerySet
from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema
from rest_framework import generics, serializers, status
from rest_framework.request import Request
from rest_framework.response import Response

from fleet.api import ApiView, ReasonSerializer
from surveys.suppliers import approvals
from surveys.suppliers.models import Approval


class ApprovalSerializer(serializers.ModelSerializer):
    class Meta:
        model = Approval
        fields = ["id", "society", *approvals.FIELDS, "withdrawn_on"]
        read_only_fields = ["withdrawn_on"]
        extra_kwargs = {"society": {"required": False}}


class ApprovalWithdrawalSerializer(ReasonSerializer):
    withdrawn_on = serializers.DateField()


class ApprovalList(ApiView, generics.ListAPIView):
    """The firms that the caller's society has approved."""

    queryset = Approval.objects.none()
    serializer_class = ApprovalSerializer
    filterset_fields = ["service"]

    def visible(self) -> QuerySet[Approval]:
        return approvals.approvals_for(self.actor).order_by("id")

    @extend_schema(responses={201: ApprovalSerializer})
    def post(self, request: Request) -> Response:
        """Record a certificate, as a surveyor."""
        approvals.require_approver(self.actor)
        approval = approvals.approval_add(actor=self.actor, **self.parse(ApprovalSerializer))
        return Response(ApprovalSerializer(approval).data, status=status.HTTP_201_CREATED)


class Withdraw(ApiView):
    @extend_schema(request=ApprovalWithdrawalSerializer, responses=ApprovalSerializer)
    def post(self, request: Request, pk: int) -> Response:
        """End it before its time."""
        approval = get_object_or_404(approvals.approvals_for(self.actor), pk=pk)
        approvals.require_approver(self.actor, approval.society)
        approvals.approval_withdraw(actor=self.actor, approval=approval, **self.parse(ApprovalWithdrawalSerializer))
        return Response(ApprovalSerializer(approval).data)
