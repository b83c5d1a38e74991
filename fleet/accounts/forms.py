from typing import Any

from django import forms
from django.contrib.auth import forms as auth_forms
from django.contrib.auth.signals import user_login_failed

from fleet.accounts.models import Invitation, Organisation, Token, User
from fleet.accounts.second_factor import code_passes
from fleet.accounts.tokens import DEFAULT_DAYS
from fleet.accounts.users import user_named
from fleet.pages import model_fields


def _password_field(label: str, autocomplete: str = "new-password", help_text: str = "") -> forms.CharField:
    widget = forms.PasswordInput(attrs={"autocomplete": autocomplete})
    return forms.CharField(label=label, strip=False, max_length=500, widget=widget, help_text=help_text)


def _code_field(label: str, *, required: bool = True) -> forms.CharField:
    widget = forms.TextInput(attrs={"autocomplete": "one-time-code", "autocapitalize": "none"})
    return forms.CharField(label=label, max_length=40, required=required, widget=widget)


class SignInForm(auth_forms.AuthenticationForm):
    error_messages = {**auth_forms.AuthenticationForm.error_messages, "invalid_login": "Wrong user name or password."}
    code = _code_field("Code, if you have a second factor", required=False)

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        widget = forms.TextInput(attrs={"autofocus": True, "autocomplete": "username", "autocapitalize": "none"})
        self.fields["username"] = forms.CharField(label="User name or email address", max_length=254, widget=widget)

    def clean_username(self) -> str:
        """Every way of naming an account counts towards the same lockout."""
        typed: str = self.cleaned_data["username"]
        user = user_named(typed)
        return user.username if user else typed.lower()[:254]

    def confirm_login_allowed(self, user: Any) -> None:
        """A wrong code counts towards the lockout, as a wrong password does. A forgotten one is no guess."""
        super().confirm_login_allowed(user)
        if not code_passes(user, code := self.cleaned_data.get("code", "")):
            if code:
                user_login_failed.send(sender=__name__, credentials={"username": user.username}, request=self.request)
            raise forms.ValidationError("Give your password again, with a new code from your app or a recovery code.")


class NewPasswordForm(forms.Form):
    password = _password_field("New password", help_text="At least 10 characters, and not a common password.")
    password_again = _password_field("Repeat the password")

    def clean_password_again(self) -> str:
        again: str = self.cleaned_data["password_again"]
        if again != self.cleaned_data.get("password", again):
            raise forms.ValidationError("The two passwords differ.")
        return again


class CurrentPasswordForm(forms.Form):
    current_password = _password_field("Current password", autocomplete="current-password")
    field_order = ["current_password"]

    def __init__(self, data: Any, *, user: User) -> None:
        super().__init__(data)
        self.user = user

    def clean_current_password(self) -> None:
        if not self.user.check_password(self.cleaned_data["current_password"]):
            raise forms.ValidationError("This is not your current password.")


class PasswordChangeForm(CurrentPasswordForm, NewPasswordForm):
    pass


class SecondFactorForm(CurrentPasswordForm):
    code = _code_field("Code from the app")


class AccountForm(NewPasswordForm):
    name = forms.CharField(label="Full name", max_length=150, help_text="Shown beside what you do.")
    username = forms.CharField(
        label="User name", max_length=60, widget=forms.TextInput(attrs={"autocomplete": "username"})
    )
    field_order = ["name", "username"]

    def __init__(self, data: Any) -> None:
        super().__init__(data)
        self.fields["password"].label = "Password"

    def account(self) -> dict[str, Any]:
        return {name: value for name, value in self.cleaned_data.items() if name != "password_again"}


class SetUpForm(AccountForm):
    organisation_name = forms.CharField(label="Name of your organisation", max_length=150)
    organisation_kind = forms.ChoiceField(
        label="Kind of organisation",
        choices=[("", "Choose one"), *Organisation.Kind.choices],
        help_text="Owners and societies register ships. You can add the other organisations afterwards.",
    )
    email = forms.EmailField(label="Email address", max_length=254)
    field_order = ["organisation_name", "organisation_kind", "name", "email", "username"]


class OrganisationForm(forms.Form):
    name = forms.CharField(label="Name of the organisation", max_length=150)
    kind = forms.ChoiceField(choices=[("", "Choose one"), *Organisation.Kind.choices])
    email = forms.EmailField(label="Email address of its first administrator", max_length=254)


class DutiesForm(forms.Form):
    def __init__(self, data: Any, *, organisation: Organisation, **kwargs: Any) -> None:
        super().__init__(data, **kwargs)
        self.fields |= model_fields(Invitation, Invitation.DUTIES if organisation.is_society else ["is_administrator"])


class InvitationForm(DutiesForm):
    email = forms.EmailField(label="Email address", max_length=254)


class TokenForm(forms.Form):
    name = forms.CharField(max_length=100, help_text="What will use it.")
    scope = forms.ChoiceField(label="Allowed to", choices=Token.Scope.choices)
    days = forms.IntegerField(label="Lasts for (days)", initial=DEFAULT_DAYS)
