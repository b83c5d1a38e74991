from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.views import LogoutView
from django.urls import path

from fleet.accounts import api
from fleet.accounts.views import organisations, second_factor, signing_in, tokens

urlpatterns = [
    path("set-up/", signing_in.set_up, name="set_up"),
    path("login/", signing_in.SignIn.as_view(), name="login"),
    path("logout/", login_not_required(LogoutView.as_view()), name="logout"),
    path("password/", signing_in.change_password, name="password_change"),
    path("password/reset/", signing_in.PasswordForgotten.as_view(), name="password_reset"),
    path("password/reset/<uidb64>/<token>/", signing_in.PasswordReset.as_view(), name="password_reset_confirm"),
    path("second-factor/", second_factor.second_factor, name="second_factor"),
    path("join/<secret>/", signing_in.invitation, name="invitation"),
    path("tokens/", tokens.tokens, name="tokens"),
    path("tokens/<int:token_id>/revoke/", tokens.revoke, name="token_revoke"),
    path("organisations/", organisations.organisation_list, name="organisations"),
    path("organisations/add/", organisations.organisation_add, name="organisation_add"),
    path("organisations/<int:organisation_id>/", organisations.organisation_people, name="organisation"),
    path("invitations/<int:invitation_id>/revoke/", organisations.invitation_revoke, name="invitation_revoke"),
    path("memberships/<int:membership_id>/", organisations.membership_edit, name="membership_edit"),
    path("memberships/<int:membership_id>/end/", organisations.membership_end, name="membership_end"),
]

api_urlpatterns = [
    path("me/", api.Me.as_view()),
    path("tokens/", api.TokenList.as_view()),
    path("tokens/<int:pk>/revoke/", api.TokenRevoke.as_view()),
    path("organisations/", api.OrganisationList.as_view(), name="organisations"),
    path("organisations/<int:pk>/memberships/", api.MembershipList.as_view()),
    path("organisations/<int:pk>/invitations/", api.InvitationList.as_view()),
    path("memberships/<int:pk>/", api.MembershipDetail.as_view()),
    path("invitations/<int:pk>/revoke/", api.InvitationRevoke.as_view()),
]
