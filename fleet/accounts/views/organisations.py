"""An organisation's people."""

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.cache import add_never_cache_headers
from django.views.decorators.http import require_POST

from fleet.accounts import organisations as services
from fleet.accounts.access import administers, memberships_of, organisations_for, require_administrator
from fleet.accounts.forms import DutiesForm, InvitationForm, OrganisationForm
from fleet.accounts.mail import invitation_deliver
from fleet.accounts.models import Invitation, Membership
from fleet.pages import SignedInRequest, errors_as_message, errors_on, paginate, posted


def invitation_sent(request: SignedInRequest, invitation: Invitation, secret: str, *, back: str) -> HttpResponse:
    """Deliver an invitation and show its link, which is not stored and so cannot wait for a redirect."""
    context = {"delivery": invitation_deliver(request, invitation, secret), "back": back}
    response = render(request, "accounts/invitation_sent.html", context)
    add_never_cache_headers(response)
    return response


def organisation_list(request: SignedInRequest) -> HttpResponse:
    page = paginate(request, organisations_for(request.user))
    own = {membership.organisation_id: membership for membership in memberships_of(request.user)}
    rows = [(organisation, own.get(organisation.pk)) for organisation in page]
    return render(request, "accounts/organisations.html", {"page": page, "rows": rows})


def organisation_add(request: SignedInRequest) -> HttpResponse:
    services.require_site_administrator(request.user)
    form = OrganisationForm(posted(request))
    if form.is_valid():
        with errors_on(form):
            invitation, secret = services.organisation_create(actor=request.user, **form.cleaned_data)
            return invitation_sent(request, invitation, secret, back=reverse("organisations"))
    return render(request, "accounts/organisation_add.html", {"form": form})


def organisation_people(request: SignedInRequest, organisation_id: int) -> HttpResponse:
    organisation = get_object_or_404(organisations_for(request.user), pk=organisation_id)
    form = InvitationForm(posted(request), organisation=organisation)
    if form.is_bound:
        require_administrator(request.user, organisation)
    if form.is_valid():
        with errors_on(form):
            invitation, secret = services.invitation_create(
                actor=request.user, organisation=organisation, **form.cleaned_data
            )
            return invitation_sent(request, invitation, secret, back=request.path)
    context = {
        "organisation": organisation,
        "memberships": organisation.memberships.current().select_related("user").order_by("user__username"),
        "invitations": organisation.invitations.pending().order_by("email"),
        "may_manage": administers(request.user, organisation),
        "form": form,
    }
    return render(request, "accounts/organisation.html", context)


@require_POST
def invitation_revoke(request: SignedInRequest, invitation_id: int) -> HttpResponse:
    invitation = get_object_or_404(Invitation, pk=invitation_id, organisation__in=organisations_for(request.user))
    with errors_as_message(request):
        services.invitation_revoke(actor=request.user, invitation=invitation)
        messages.success(request, f"The invitation of {invitation.email} is withdrawn.")
    return redirect("organisation", invitation.organisation_id)


def _membership(request: SignedInRequest, membership_id: int) -> Membership:
    visible = Membership.objects.current().filter(organisation__in=organisations_for(request.user))
    return get_object_or_404(visible, pk=membership_id)


def membership_edit(request: SignedInRequest, membership_id: int) -> HttpResponse:
    membership = _membership(request, membership_id)
    organisation = membership.organisation
    require_administrator(request.user, organisation)
    form = DutiesForm(posted(request), organisation=organisation, initial=membership.duties)
    if form.is_valid():
        with errors_on(form):
            services.membership_update(actor=request.user, membership=membership, **form.cleaned_data)
            messages.success(request, f"The duties of {membership.user} are saved.")
            return redirect("organisation", organisation.pk)
    context = {"organisation": organisation, "membership": membership, "form": form, "current_tab": "organisation"}
    return render(request, "accounts/membership.html", context)


@require_POST
def membership_end(request: SignedInRequest, membership_id: int) -> HttpResponse:
    membership = _membership(request, membership_id)
    with errors_as_message(request):
        services.membership_end(actor=request.user, membership=membership)
        messages.success(request, f"{membership.user} no longer belongs to {membership.organisation}.")
        if membership.user_id == request.user.pk:
            return redirect("organisations")
    return redirect("organisation", membership.organisation_id)
