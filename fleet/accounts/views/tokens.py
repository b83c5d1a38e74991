"""The page for a user's API tokens."""

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from fleet.accounts.forms import TokenForm
from fleet.accounts.mail import site_url
from fleet.accounts.tokens import token_create, token_revoke
from fleet.pages import SignedInRequest, errors_as_message, errors_on, paginate, posted


@never_cache
def tokens(request: SignedInRequest) -> HttpResponse:
    form, secret = TokenForm(posted(request)), None
    if form.is_valid():
        with errors_on(form):
            _, secret = token_create(actor=request.user, **form.cleaned_data)
            form = TokenForm()
    page = paginate(request, request.user.tokens.order_by("-id"))
    context = {"form": form, "secret": secret, "page": page, "site_url": site_url(request)}
    return render(request, "accounts/tokens.html", context)


@require_POST
def revoke(request: SignedInRequest, token_id: int) -> HttpResponse:
    token = get_object_or_404(request.user.tokens, pk=token_id)
    with errors_as_message(request):
        token_revoke(actor=request.user, token=token)
        messages.success(request, f"The token {token} is revoked.")
    return redirect("tokens")
