"""The ways in: the first run, the sign-in page, an invitation, and a lost password."""

from typing import Any, cast

from django.contrib import auth, messages
from django.contrib.auth import views as auth_views
from django.contrib.auth.decorators import login_not_required
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.cache import never_cache

from fleet.accounts import forms
from fleet.accounts.installation import installation_set_up, is_set_up
from fleet.accounts.mail import can_send_mail, site_url
from fleet.accounts.models import User
from fleet.accounts.organisations import invitation_accept, invitation_accept_as_new_user, invitation_for
from fleet.accounts.users import password_change, password_reset
from fleet.pages import SignedInRequest, errors_as_message, errors_on, posted


def _sign_in(request: HttpRequest, user: User) -> None:
    auth.login(request, user, backend="django.contrib.auth.backends.ModelBackend")


@login_not_required
@never_cache
def set_up(request: HttpRequest) -> HttpResponse:
    if is_set_up():
        raise Http404
    form = forms.SetUpForm(posted(request))
    if form.is_valid():
        with errors_on(form):
            _sign_in(request, installation_set_up(**form.account()))
            return redirect("home")
    return render(request, "accounts/set_up.html", {"form": form})


class SignIn(auth_views.LoginView):
    form_class = forms.SignInForm
    template_name = "accounts/sign_in.html"
    redirect_authenticated_user = True

    def get(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        return super().get(request, *args, **kwargs) if is_set_up() else redirect("set_up")


@login_not_required
@never_cache
def invitation(request: HttpRequest, secret: str) -> HttpResponse:
    invited = invitation_for(secret)
    if invited is None:
        return render(request, "accounts/invitation_closed.html", status=404)
    context: dict[str, Any] = {"invitation": invited}
    if request.user.is_authenticated:
        if request.method == "POST":
            with errors_as_message(request):
                invitation_accept(actor=request.user, invitation=invited)
                messages.success(request, f"You have joined {invited.organisation}.")
            return redirect("home")
    elif not User.objects.filter(email=invited.email).exists():
        form = context["form"] = forms.AccountForm(posted(request))
        if form.is_valid():
            with errors_on(form):
                _sign_in(request, invitation_accept_as_new_user(invitation=invited, **form.account()))
                messages.success(request, f"You have joined {invited.organisation}.")
                return redirect("home")
    return render(request, "accounts/invitation.html", context)


class PasswordForgotten(auth_views.PasswordResetView):
    template_name = "accounts/password_forgotten.html"
    email_template_name = "accounts/mail/password_reset.txt"
    subject_template_name = "accounts/mail/password_reset_subject.txt"

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        return super().get_context_data(can_send_mail=can_send_mail(), **kwargs)

    def form_valid(self, form: Any) -> HttpResponse:
        self.extra_email_context = {"site_url": site_url(self.request)}
        return super().form_valid(form)

    def get_success_url(self) -> str:
        messages.info(self.request, "If an account has that address, a link is on its way. It works for two hours.")
        return reverse("login")


class PasswordReset(auth_views.PasswordResetConfirmView):
    template_name = "accounts/password_reset.html"

    def get_form(self, form_class: Any = None) -> Any:
        return forms.NewPasswordForm(posted(self.request))

    def form_valid(self, form: Any) -> HttpResponse:
        user = cast(User, self.user)
        with errors_on(form):
            password_reset(actor=user, user=user, password=form.cleaned_data["password"])
            messages.success(self.request, "Your password is set. Sign in with it.")
            return redirect("login")
        return self.form_invalid(form)


@never_cache
def change_password(request: SignedInRequest) -> HttpResponse:
    form = forms.PasswordChangeForm(posted(request), user=request.user)
    if form.is_valid():
        with errors_on(form):
            password_change(actor=request.user, password=form.cleaned_data["password"])
            auth.update_session_auth_hash(request, request.user)
            messages.success(request, "Your password is changed, and any other browser is signed out.")
            return redirect("home")
    return render(request, "accounts/password_change.html", {"form": form})
