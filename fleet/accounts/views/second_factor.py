import pyotp
import segno
from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache

from fleet.accounts.forms import SecondFactorForm
from fleet.accounts.models import SecondFactor
from fleet.accounts.second_factor import second_factor_add, second_factor_remove
from fleet.pages import SignedInRequest, errors_on, posted

_OFFERED = "second_factor_secret"


@never_cache
def second_factor(request: SignedInRequest) -> HttpResponse:
    user, template = request.user, "accounts/second_factor.html"
    form, factor = SecondFactorForm(posted(request), user=user), SecondFactor.objects.filter(user=user).first()
    secret = "" if factor else request.session.setdefault(_OFFERED, pyotp.random_base32())
    if form.is_valid():
        with errors_on(form):
            if factor:
                second_factor_remove(actor=user, user=user, code=form.cleaned_data["code"])
                messages.success(request, "Your second factor is removed.")
                return redirect("second_factor")
            recovery = second_factor_add(actor=user, secret=secret, code=form.cleaned_data["code"])
            del request.session[_OFFERED]
            return render(request, template, {"recovery": recovery})
    qr_code = secret and segno.make(
        pyotp.TOTP(secret).provisioning_uri(name=user.username, issuer_name="Hullbook")
    ).svg_data_uri(scale=5, light="white")
    return render(request, template, {"form": form, "factor": factor, "secret": secret, "qr_code": qr_code})
