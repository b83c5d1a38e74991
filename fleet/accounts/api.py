"""People and tokens. Passwords and second factors are for the pages alone: a token must not win an account."""

from datetime import timedelta
from typing import Any, cast

from django.db.models import QuerySet
from django.shortcuts import get_object_or_404
from django.utils import timezone
from drf_spectacular.utils import extend_schema
from rest_framework import generics, serializers, status
from rest_framework.request import Request
from rest_framework.response import Response

from fleet.accounts import organisations, tokens
from fleet.accounts.access import memberships_of, organisations_for, require_administrator
from fleet.accounts.mail import invitation_deliver
from fleet.accounts.models import Invitation, Membership, Organisation, Token, User
from fleet.api import ApiView
from fleet.errors import Invalid


class OrganisationSerializer(serializers.ModelSerializer):
    class Meta:
        model = Organisation
        fields = ["id", "name", "kind"]


class NewOrganisationSerializer(serializers.Serializer):
    name = serializers.CharField(max_length=150)
    kind = serializers.ChoiceField(Organisation.Kind.choices)
    email = serializers.EmailField(max_length=254, help_text="Of its first administrator.")


class PersonSerializer(serializers.ModelSerializer):
    class Meta:
        model = User
        fields = ["id", "username", "name", "email"]


class MembershipSerializer(serializers.ModelSerializer):
    user = PersonSerializer(read_only=True)
    organisation = OrganisationSerializer(read_only=True)

    class Meta:
        model = Membership
        fields = ["id", "user", "organisation", *Membership.DUTIES]


class MeSerializer(serializers.Serializer):
    user = PersonSerializer()
    is_site_administrator = serializers.BooleanField()
    memberships = MembershipSerializer(many=True)


class InvitationSerializer(serializers.ModelSerializer):
    class Meta:
        model = Invitation
        fields = ["id", "organisation", "email", *Invitation.DUTIES, "expires_at"]
        read_only_fields = ["organisation", "expires_at"]


class InvitationSentSerializer(serializers.Serializer):
    invitation = InvitationSerializer()
    link = serializers.URLField(help_text="Shown this once. Pass it on if it was not mailed.")
    mailed = serializers.BooleanField()


class TokenSerializer(serializers.ModelSerializer):
    status = serializers.ChoiceField(["active", "expired", "revoked"])

    class Meta:
        model = Token
        fields = ["id", "name", "scope", "prefix", "status", "expires_at", "last_used_on"]


class NewTokenSerializer(serializers.Serializer):
    name = serializers.CharField(max_length=100)
    scope = serializers.ChoiceField(Token.Scope.choices)
    days = serializers.IntegerField(min_value=1, max_value=tokens.LONGEST_DAYS)


class TokenMadeSerializer(serializers.Serializer):
    token = TokenSerializer()
    secret = serializers.CharField(help_text="Shown this once.")


class Me(ApiView):
    @extend_schema(responses=MeSerializer)
    def get(self, request: Request) -> Response:
        """Whom the token acts as."""
        memberships = memberships_of(self.actor).select_related("user", "organisation").order_by("id")
        answer = {
            "user": self.actor,
            "is_site_administrator": self.actor.is_site_administrator,
            "memberships": memberships,
        }
        return Response(MeSerializer(answer).data)


class TokenList(ApiView, generics.ListAPIView):
    """The caller's tokens, without their secrets."""

    queryset = Token.objects.none()
    serializer_class = TokenSerializer
    keeps_answers = False

    def visible(self) -> QuerySet[Token]:
        return self.actor.tokens.order_by("id")

    @extend_schema(request=NewTokenSerializer, responses={201: TokenMadeSerializer})
    def post(self, request: Request) -> Response:
        """Make a token that does not outlast the caller's."""
        details = self.parse(NewTokenSerializer)
        if timezone.now() + timedelta(days=details["days"]) > cast(Token, request.auth).expires_at:
            raise Invalid(fields={"days": "It would outlast the token that makes it. Use the API tokens page."})
        token, secret = tokens.token_create(actor=self.actor, **details)
        return Response(TokenMadeSerializer({"token": token, "secret": secret}).data, status=status.HTTP_201_CREATED)


class TokenRevoke(ApiView):
    @extend_schema(request=None, responses={204: None})
    def post(self, request: Request, pk: int) -> Response:
        """Revoke one of the caller's tokens."""
        tokens.token_revoke(actor=self.actor, token=get_object_or_404(self.actor.tokens, pk=pk))
        return Response(status=status.HTTP_204_NO_CONTENT)


def _sent(request: Request, invitation: Invitation, secret: str) -> Response:
    delivery = invitation_deliver(request, invitation, secret)
    return Response(InvitationSentSerializer(delivery).data, status=status.HTTP_201_CREATED)


class OrganisationList(ApiView, generics.ListAPIView):
    """The organisations that the caller belongs to or administers."""

    queryset = Organisation.objects.none()
    serializer_class = OrganisationSerializer
    filterset_fields = ["kind"]
    keeps_answers = False

    def visible(self) -> QuerySet[Organisation]:
        return organisations_for(self.actor).order_by("id")

    @extend_schema(request=NewOrganisationSerializer, responses={201: InvitationSentSerializer})
    def post(self, request: Request) -> Response:
        """As a site administrator, add an organisation and invite its first administrator."""
        organisations.require_site_administrator(self.actor)
        return _sent(
            request, *organisations.organisation_create(actor=self.actor, **self.parse(NewOrganisationSerializer))
        )


class OrganisationView(ApiView):
    @property
    def organisation(self) -> Organisation:
        return get_object_or_404(organisations_for(self.actor), pk=self.kwargs["pk"])


class MembershipList(OrganisationView, generics.ListAPIView):
    """The organisation's present members."""

    queryset = Membership.objects.none()
    serializer_class = MembershipSerializer

    def visible(self) -> QuerySet[Membership]:
        return self.organisation.memberships.current().select_related("user", "organisation").order_by("id")


class InvitationList(OrganisationView, generics.ListAPIView):
    """Those that are open, for an administrator."""

    queryset = Invitation.objects.none()
    serializer_class = InvitationSerializer
    keeps_answers = False

    def visible(self) -> QuerySet[Invitation]:
        require_administrator(self.actor, self.organisation)
        return self.organisation.invitations.pending().order_by("id")

    @extend_schema(responses={201: InvitationSentSerializer})
    def post(self, request: Request, pk: int) -> Response:
        require_administrator(self.actor, self.organisation)
        details: dict[str, Any] = self.parse(InvitationSerializer)
        return _sent(
            request, *organisations.invitation_create(actor=self.actor, organisation=self.organisation, **details)
        )


class InvitationRevoke(ApiView):
    @extend_schema(request=None, responses={204: None})
    def post(self, request: Request, pk: int) -> Response:
        """Withdraw an invitation, as an administrator."""
        invitation = get_object_or_404(Invitation, pk=pk, organisation__in=organisations_for(self.actor))
        organisations.invitation_revoke(actor=self.actor, invitation=invitation)
        return Response(status=status.HTTP_204_NO_CONTENT)


class MembershipDetail(ApiView, generics.RetrieveAPIView):
    """A person's duties in an organisation."""

    queryset = Membership.objects.none()
    serializer_class = MembershipSerializer

    def visible(self) -> QuerySet[Membership]:
        return Membership.objects.current().filter(organisation__in=organisations_for(self.actor))

    def patch(self, request: Request, pk: int) -> Response:
        """Change a colleague's duties, as an administrator."""
        membership = self.get_object()
        require_administrator(self.actor, membership.organisation)
        duties = membership.duties | self.parse(MembershipSerializer, partial=True)
        return Response(
            MembershipSerializer(
                organisations.membership_update(actor=self.actor, membership=membership, **duties)
            ).data
        )

    @extend_schema(responses={204: None})
    def delete(self, request: Request, pk: int) -> Response:
        """End it."""
        organisations.membership_end(actor=self.actor, membership=self.get_object())
        return Response(status=status.HTTP_204_NO_CONTENT)
