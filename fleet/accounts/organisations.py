"""Organisations, invitations into them, and memberships of them."""

import secrets
from datetime import timedelta

from django.db import IntegrityError, transaction
from django.utils import timezone

from fleet.accounts.access import memberships_of, organisations_administered_by, require_administrator
from fleet.accounts.digests import digest_of
from fleet.accounts.models import Invitation, Membership, Organisation, User
from fleet.accounts.users import user_add
from fleet.errors import Conflict, Forbidden, Invalid, validate
from fleet.history.services import record

INVITATION_LIFE = timedelta(days=14)


def require_site_administrator(user: User) -> None:
    if not user.is_site_administrator:
        raise Forbidden("Only a site administrator can add an organisation here.")


@transaction.atomic
def organisation_create(
    *, actor: User, name: str, kind: str, email: str, introduced_by: Organisation | None = None
) -> tuple[Invitation, str]:
    """Make an organisation and invite its first administrator, who in a society is a surveyor too.

    A site administrator makes any kind. The administrator of another organisation can introduce any but a society.
    Returns the invitation and its secret.
    """
    if introduced_by is None or kind == Organisation.Kind.SOCIETY:
        require_site_administrator(actor)
    else:
        require_administrator(actor, introduced_by)
    organisation = Organisation(name=name, kind=kind, introduced_by=introduced_by)
    validate(organisation)
    try:
        organisation.save()
    except IntegrityError:
        raise Conflict("Somebody else has just added this organisation.") from None
    invitation, secret = _invite(actor, organisation, email, is_administrator=True, is_surveyor=organisation.is_society)
    record(
        actor=actor,
        action="organisation.created",
        organisation=organisation,
        subject=organisation,
        summary=f"Added {organisation} and invited {invitation.email} to administer it",
        after={"name": name, "kind": kind},
    )
    return invitation, secret


@transaction.atomic
def invitation_create(*, actor: User, organisation: Organisation, email: str, **duties: bool) -> tuple[Invitation, str]:
    """Invite an address, replacing any open invitation of it. Returns the invitation and its secret."""
    _lock_for(actor, organisation)
    members = organisation.memberships.current()
    if members.filter(user__email=email.lower()).exists():
        raise Conflict(fields={"email": f"Somebody with this address already belongs to {organisation}."})
    if not members.exists() and not duties.get("is_administrator"):
        raise Invalid(fields={"is_administrator": "The first member of an organisation must be an administrator."})
    organisation.invitations.pending().filter(email=email.lower()).update(revoked_at=timezone.now())
    invitation, secret = _invite(actor, organisation, email, **duties)
    record(
        actor=actor,
        action="invitation.created",
        organisation=organisation,
        subject=invitation,
        summary=f"Invited {invitation.email} as {invitation.duties_display}",
    )
    return invitation, secret


@transaction.atomic
def invitation_revoke(*, actor: User, invitation: Invitation) -> None:
    _lock_for(actor, invitation.organisation)
    if not Invitation.objects.pending().filter(pk=invitation.pk).update(revoked_at=timezone.now()):
        raise Conflict("This invitation is no longer open.")
    record(
        actor=actor,
        action="invitation.revoked",
        organisation=invitation.organisation,
        subject=invitation,
        summary=f"Withdrew the invitation of {invitation.email}",
    )


def invitation_for(secret: str) -> Invitation | None:
    return Invitation.objects.pending().select_related("organisation").filter(digest=digest_of(secret)).first()


@transaction.atomic
def invitation_accept(*, actor: User, invitation: Invitation) -> Membership:
    """Join with the account that has the invited address."""
    if actor.email != invitation.email:
        raise Forbidden("This invitation is for another email address. Sign out, then open the link again.")
    if not Invitation.objects.pending().filter(pk=invitation.pk).update(accepted_at=timezone.now()):
        raise Conflict("This invitation is no longer open.")
    organisation = invitation.organisation
    if memberships_of(actor).filter(organisation=organisation).exists():
        raise Conflict(f"You already belong to {organisation}.")
    membership = Membership.objects.create(user=actor, organisation=organisation, **invitation.duties)
    record(
        actor=actor,
        action="membership.started",
        organisation=organisation,
        subject=membership,
        summary=f"Joined {organisation} as {membership.duties_display}",
    )
    return membership


@transaction.atomic
def invitation_accept_as_new_user(*, invitation: Invitation, username: str, name: str, password: str) -> User:
    user = user_add(username=username, email=invitation.email, name=name, password=password)
    invitation_accept(actor=user, invitation=invitation)
    return user


@transaction.atomic
def membership_update(
    *, actor: User, membership: Membership, is_administrator: bool, is_surveyor: bool = False, is_endorser: bool = False
) -> Membership:
    membership = _current(actor, membership)
    before = membership.duties
    promoted = is_surveyor > membership.is_surveyor or is_endorser > membership.is_endorser
    if promoted and membership.user_id == actor.pk and not actor.is_site_administrator:
        raise Forbidden("You cannot make yourself a surveyor or an endorser. Ask another administrator.")
    if not is_administrator:
        _keep_an_administrator(membership)
    membership.is_administrator = is_administrator
    membership.is_surveyor = is_surveyor
    membership.is_endorser = is_endorser
    validate(membership)
    if membership.duties != before:
        membership.save()
        _withdraw_invitations_by(membership.user)
        record(
            actor=actor,
            action="membership.updated",
            organisation=membership.organisation,
            subject=membership,
            summary=f"Made {membership.user} {membership.duties_display}",
            before=before,
            after=membership.duties,
        )
    return membership


@transaction.atomic
def membership_end(*, actor: User, membership: Membership) -> None:
    membership = _current(actor, membership)
    _keep_an_administrator(membership)
    membership.ended_at = timezone.now()
    membership.save(update_fields=["ended_at"])
    _withdraw_invitations_by(membership.user)
    record(
        actor=actor,
        action="membership.ended",
        organisation=membership.organisation,
        subject=membership,
        summary=f"Ended the membership of {membership.user}",
        before=membership.duties,
    )


def _invite(actor: User, organisation: Organisation, email: str, **duties: bool) -> tuple[Invitation, str]:
    secret = secrets.token_urlsafe(32)
    invitation = Invitation(
        organisation=organisation,
        email=email.lower(),
        digest=digest_of(secret),
        invited_by=actor,
        expires_at=timezone.now() + INVITATION_LIFE,
        **duties,
    )
    validate(invitation)
    invitation.save()
    return invitation, secret


def _lock_for(actor: User, organisation: Organisation) -> None:
    """Take turns, so that two administrators cannot each remove the other."""
    Organisation.objects.select_for_update(no_key=True).get(pk=organisation.pk)
    require_administrator(actor, organisation)


def _current(actor: User, membership: Membership) -> Membership:
    _lock_for(actor, membership.organisation)
    if current := Membership.objects.current().filter(pk=membership.pk).first():
        return current
    raise Conflict("This membership has already ended.")


def _keep_an_administrator(leaving: Membership) -> None:
    others = leaving.organisation.memberships.current().filter(is_administrator=True).exclude(pk=leaving.pk)
    if leaving.is_administrator and not others.exists():
        raise Conflict(f"{leaving.user} is the last administrator of {leaving.organisation}. Appoint another first.")


def _withdraw_invitations_by(user: User) -> None:
    """A former administrator saw the links of their invitations, and must not get back in by one."""
    invitations = Invitation.objects.pending().filter(invited_by=user)
    invitations.exclude(organisation__in=organisations_administered_by(user)).update(revoked_at=timezone.now())
