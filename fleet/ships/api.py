from typing import Any

from django.db.models import QuerySet
from django.shortcuts import get_object_or_404
from django_filters import rest_framework as filters
from drf_spectacular.utils import extend_schema
from rest_framework import generics, serializers, status
from rest_framework.request import Request
from rest_framework.response import Response

from fleet.accounts.api import OrganisationSerializer
from fleet.accounts.mail import invitation_deliver
from fleet.accounts.models import Organisation
from fleet.api import ApiView, ShipApiView
from fleet.ships import grants, services
from fleet.ships.access import accesses_for, require_access_manager, require_role, ships_for
from fleet.ships.models import Access, Ship, Space
from fleet.ships.search import ships_matching


def _organisation_field(**options: Any) -> serializers.PrimaryKeyRelatedField:
    number = serializers.IntegerField()
    return serializers.PrimaryKeyRelatedField(queryset=Organisation.objects.all(), pk_field=number, **options)


class ShipSerializer(serializers.ModelSerializer):
    imo = serializers.CharField(
        max_length=20,
        required=False,
        allow_null=True,
        allow_blank=True,
        help_text="Seven digits. A newbuilding that has none yet needs `hull_number` instead.",
    )
    is_csr = serializers.BooleanField(read_only=True)

    class Meta:
        model = Ship
        fields = ["id", *services.PARTICULARS, "is_csr", "created_at"]


class ShipCreateSerializer(ShipSerializer):
    organisation = _organisation_field(required=False, help_text="Needed if the caller can register for several.")

    class Meta(ShipSerializer.Meta):
        fields = [*services.PARTICULARS, "organisation"]


class ShipUpdateSerializer(ShipSerializer):
    reason = serializers.CharField(max_length=500, required=False, allow_blank=True, help_text="For the history.")

    class Meta(ShipSerializer.Meta):
        fields = [*services.PARTICULARS, "reason"]


class ShipFilter(filters.FilterSet):
    q = filters.CharFilter(method="search", help_text="Part of the name, IMO number, hull number or class number.")

    class Meta:
        model = Ship
        fields = ["imo", "ship_type"]

    def search(self, ships: QuerySet[Ship], name: str, words: str) -> QuerySet[Ship]:
        return ships_matching(ships, words)


class ShipList(ApiView, generics.ListAPIView):
    """The ships that the caller's organisations hold."""

    queryset = Ship.objects.none()
    serializer_class = ShipSerializer
    filterset_class = ShipFilter

    def visible(self) -> QuerySet[Ship]:
        return ships_for(self.actor).order_by("id")

    @extend_schema(request=ShipCreateSerializer, responses={201: ShipSerializer})
    def post(self, request: Request) -> Response:
        """Register a ship, as an owner or a surveyor. The caller's organisation then holds it."""
        services.require_registrar(self.actor)
        ship = services.ship_create(actor=self.actor, **self.parse(ShipCreateSerializer))
        return Response(ShipSerializer(ship).data, status=status.HTTP_201_CREATED)


class ShipDetail(ShipApiView):
    queryset = Ship.objects.none()
    serializer_class = ShipSerializer

    def get(self, request: Request, ship_id: int) -> Response:
        """The ship's particulars."""
        return Response(ShipSerializer(self.ship).data)

    @extend_schema(request=ShipUpdateSerializer)
    def patch(self, request: Request, ship_id: int) -> Response:
        """Change particulars, as the owner or a surveyor. Once a society has held the ship, `csr` and `esp` are its."""
        changes = self.parse(ShipUpdateSerializer, partial=True)
        return Response(ShipSerializer(services.ship_update(actor=self.actor, ship=self.ship, **changes)).data)


class SpaceSerializer(serializers.ModelSerializer):
    class Meta:
        model = Space
        fields = ["id", "ship", *services.SPACE_FIELDS]
        read_only_fields = ["ship"]


class SpaceList(ShipApiView, generics.ListAPIView):
    """The ship's tanks, holds and other spaces."""

    queryset = Space.objects.none()
    serializer_class = SpaceSerializer
    filterset_fields = ["kind"]

    def visible(self) -> QuerySet[Space]:
        return self.ship.spaces.order_by("id")

    @extend_schema(responses={201: SpaceSerializer})
    def post(self, request: Request, ship_id: int) -> Response:
        """Add a space, as the owner or a surveyor."""
        require_role(self.actor, self.ship, *services.EDITORS)
        space = services.space_create(actor=self.actor, ship=self.ship, **self.parse(SpaceSerializer))
        return Response(SpaceSerializer(space).data, status=status.HTTP_201_CREATED)


class SpaceDetail(ApiView, generics.RetrieveAPIView):
    """One space."""

    queryset = Space.objects.none()
    serializer_class = SpaceSerializer

    def visible(self) -> QuerySet[Space]:
        return Space.objects.filter(ship__in=ships_for(self.actor))

    def patch(self, request: Request, pk: int) -> Response:
        """Change a space, as the owner or a surveyor."""
        space = self.get_object()
        space = services.space_update(actor=self.actor, space=space, **self.parse(SpaceSerializer, partial=True))
        return Response(SpaceSerializer(space).data)

    def delete(self, request: Request, pk: int) -> Response:
        """Remove a space that nothing refers to."""
        services.space_delete(actor=self.actor, space=self.get_object())
        return Response(status=status.HTTP_204_NO_CONTENT)


class AccessSerializer(serializers.ModelSerializer):
    organisation = OrganisationSerializer()

    class Meta:
        model = Access
        fields = ["id", "ship", "organisation", "role", "granted_at", "ended_at"]
        read_only_fields = fields


class GrantSerializer(serializers.Serializer):
    organisation = _organisation_field(help_text="One of `access/candidates/`. Its kind is its role.")


class NewcomerSerializer(serializers.Serializer):
    name = serializers.CharField(max_length=150)
    kind = serializers.ChoiceField([kind for kind in Organisation.Kind.values if kind != Organisation.Kind.SOCIETY])
    email = serializers.EmailField(max_length=254, help_text="Of its first administrator.")


class NewcomerInvitedSerializer(serializers.Serializer):
    access = AccessSerializer()
    link = serializers.URLField(help_text="The invitation. It is given only now.")
    mailed = serializers.BooleanField()


class AccessEndSerializer(serializers.Serializer):
    reason = serializers.CharField(max_length=500, required=False, allow_blank=True)


class AccessList(ShipApiView, generics.ListAPIView):
    """Who holds or held the ship. A gauging firm or a yard sees the owner, the society and itself."""

    queryset = Access.objects.none()
    serializer_class = AccessSerializer

    def visible(self) -> QuerySet[Access]:
        return accesses_for(self.actor).filter(ship=self.ship).order_by("id")

    @extend_schema(request=GrantSerializer, responses={201: AccessSerializer})
    def post(self, request: Request, ship_id: int) -> Response:
        """Grant access, as an administrator of the ship's owner or society."""
        require_access_manager(self.actor, self.ship)
        access = grants.access_grant(actor=self.actor, ship=self.ship, **self.parse(GrantSerializer))
        return Response(AccessSerializer(access).data, status=status.HTTP_201_CREATED)


class CandidateList(ShipApiView, generics.ListAPIView):
    """The organisations that could be given the ship, for those who manage its access."""

    queryset = Organisation.objects.none()
    serializer_class = OrganisationSerializer
    filterset_fields = ["kind"]

    def visible(self) -> QuerySet[Organisation]:
        return grants.candidates_for(self.actor, self.ship).order_by("id")


class AccessInvite(ShipApiView):
    keeps_answers = False

    @extend_schema(request=NewcomerSerializer, responses={201: NewcomerInvitedSerializer})
    def post(self, request: Request, ship_id: int) -> Response:
        """Give the ship to an owner, gauging firm or yard that is new to Hullbook, and invite its administrator."""
        require_access_manager(self.actor, self.ship)
        details = self.parse(NewcomerSerializer)
        access, invitation, secret = grants.access_invite(actor=self.actor, ship=self.ship, **details)
        delivery = invitation_deliver(request, invitation, secret)
        invited = NewcomerInvitedSerializer({"access": access, "link": delivery.link, "mailed": delivery.mailed})
        return Response(invited.data, status=status.HTTP_201_CREATED)


class AccessEnd(ApiView):
    @extend_schema(request=AccessEndSerializer, responses=AccessSerializer)
    def post(self, request: Request, pk: int) -> Response:
        """End an access, as an administrator of the ship's owner or society."""
        access = get_object_or_404(accesses_for(self.actor), pk=pk)
        ended = grants.access_end(actor=self.actor, access=access, **self.parse(AccessEndSerializer))
        return Response(AccessSerializer(ended).data)
