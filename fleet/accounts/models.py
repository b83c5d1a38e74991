from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.core.exceptions import ValidationError
from django.core.validators import RegexValidator
from django.db import models
from django.db.models import Q
from django.db.models.functions import Lower
from django.utils import timezone

from fleet.validators import single_line


class Installation(models.Model):
    """The one row whose presence closes the first-run page."""

    id = models.PositiveSmallIntegerField(primary_key=True, default=1)
    is_demo = models.BooleanField(default=False)
    set_up_at = models.DateTimeField(default=timezone.now)

    class Meta:
        constraints = [models.CheckConstraint(condition=Q(id=1), name="one_installation")]

    def __str__(self) -> str:
        return "Demo installation" if self.is_demo else "Installation"


class User(AbstractBaseUser):
    """A person. User name and address are kept in lower case, and either signs in."""

    username = models.CharField(
        "user name",
        max_length=60,
        unique=True,
        validators=[RegexValidator(r"\A[\w.-]+\Z", "Use only letters, digits, full stops, hyphens and underscores.")],
        error_messages={"unique": "This user name is taken."},
    )
    email = models.EmailField(
        "email address", unique=True, error_messages={"unique": "There is already an account with this address."}
    )
    name = models.CharField("full name", max_length=150, blank=True, validators=[single_line])
    is_active = models.BooleanField(default=True)
    is_site_administrator = models.BooleanField(default=False)
    joined_at = models.DateTimeField(default=timezone.now)

    objects = BaseUserManager()

    USERNAME_FIELD = "username"
    REQUIRED_FIELDS = ["email"]

    def __str__(self) -> str:
        return self.name or self.username


class OrganisationQuerySet(models.QuerySet["Organisation"]):
    def stand_ins(self) -> "OrganisationQuerySet":
        """Names in an imported record: nobody belongs to them or is invited to them."""
        return self.filter(memberships=None, invitations=None, introduced_by=None)


class Organisation(models.Model):
    class Kind(models.TextChoices):
        OWNER = "owner", "Owner"
        SOCIETY = "society", "Classification society"
        GAUGING_FIRM = "gauging_firm", "Gauging firm"
        YARD = "yard", "Yard"

    name = models.CharField(max_length=150, validators=[single_line])
    kind = models.CharField(max_length=20, choices=Kind.choices)
    introduced_by = models.ForeignKey("self", on_delete=models.PROTECT, null=True, blank=True, related_name="+")
    created_at = models.DateTimeField(default=timezone.now)

    objects = OrganisationQuerySet.as_manager()

    class Meta:
        ordering = ["name", "id"]
        constraints = [
            models.UniqueConstraint(
                Lower("name"),
                "kind",
                name="organisation_name_unique",
                violation_error_message="There is already an organisation of this kind with this name.",
            )
        ]

    def __str__(self) -> str:
        return self.name

    @property
    def is_society(self) -> bool:
        return self.kind == self.Kind.SOCIETY


class Duties(models.Model):
    """What a person does, or is invited to do, in an organisation."""

    DUTIES = ("is_administrator", "is_surveyor", "is_endorser")

    organisation = models.ForeignKey(Organisation, on_delete=models.PROTECT, related_name="%(class)ss")
    is_administrator = models.BooleanField(
        "administrator", default=False, help_text="Invites colleagues and, for an owner or society, grants access."
    )
    is_surveyor = models.BooleanField("surveyor", default=False, help_text="Acts for class on the society's ships.")
    is_endorser = models.BooleanField("endorser", default=False, help_text="Reviews the work of the surveyors.")

    class Meta:
        abstract = True

    def clean(self) -> None:
        if (self.is_surveyor or self.is_endorser) and not self.organisation.is_society:
            raise ValidationError("Only a classification society has surveyors and endorsers.")

    @property
    def duties(self) -> dict[str, bool]:
        return {duty: getattr(self, duty) for duty in self.DUTIES}

    @property
    def duties_display(self) -> str:
        return ", ".join(duty.removeprefix("is_") for duty, held in self.duties.items() if held) or "member"


class MembershipQuerySet(models.QuerySet["Membership"]):
    def current(self) -> "MembershipQuerySet":
        return self.filter(ended_at=None)


class Membership(Duties):
    """A person's place in an organisation. An ended one is kept."""

    user = models.ForeignKey(User, on_delete=models.PROTECT, related_name="memberships")
    started_at = models.DateTimeField(default=timezone.now)
    ended_at = models.DateTimeField(null=True, blank=True)

    objects = MembershipQuerySet.as_manager()

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["user", "organisation"], condition=Q(ended_at=None), name="one_current_membership"
            )
        ]

    def __str__(self) -> str:
        return f"{self.user} in {self.organisation}"


class InvitationQuerySet(models.QuerySet["Invitation"]):
    def pending(self) -> "InvitationQuerySet":
        return self.filter(accepted_at=None, revoked_at=None, expires_at__gt=timezone.now())


class Invitation(Duties):
    """A single-use link into an organisation. Only the digest of its secret is stored."""

    email = models.EmailField("email address")
    digest = models.CharField(max_length=64, unique=True)
    invited_by = models.ForeignKey(User, on_delete=models.PROTECT, related_name="+")
    created_at = models.DateTimeField(default=timezone.now)
    expires_at = models.DateTimeField()
    accepted_at = models.DateTimeField(null=True, blank=True)
    revoked_at = models.DateTimeField(null=True, blank=True)

    objects = InvitationQuerySet.as_manager()

    def __str__(self) -> str:
        return f"Invitation of {self.email} to {self.organisation}"


class Token(models.Model):
    """An API token. Only its digest, and enough of its start to recognise it, are stored."""

    class Scope(models.TextChoices):
        READ = "read", "Read only"
        WRITE = "write", "Read and write"

    user = models.ForeignKey(User, on_delete=models.PROTECT, related_name="tokens")
    name = models.CharField(max_length=100, validators=[single_line], help_text="What will use it.")
    scope = models.CharField(max_length=10, choices=Scope.choices, default=Scope.READ)
    prefix = models.CharField(max_length=16)
    digest = models.CharField(max_length=64, unique=True)
    created_at = models.DateTimeField(default=timezone.now)
    expires_at = models.DateTimeField()
    last_used_on = models.DateField(null=True, blank=True)
    revoked_at = models.DateTimeField(null=True, blank=True)

    def __str__(self) -> str:
        return self.name

    @property
    def status(self) -> str:
        if self.revoked_at:
            return "revoked"
        return "expired" if self.expires_at <= timezone.now() else "active"


class SecondFactor(models.Model):
    """An authenticator app's secret. Each of its codes, and each recovery code, signs in once."""

    user = models.OneToOneField(User, on_delete=models.CASCADE, related_name="+")
    secret = models.CharField(max_length=64)
    last_step = models.BigIntegerField(help_text="The half-minute of the last code that was taken.")
    recovery_digests = models.JSONField(default=list)

    def __str__(self) -> str:
        return f"Second factor of {self.user}"
