from allauth.account import urls as allauth_account
from allauth.socialaccount import views as social
from allauth.socialaccount.providers.openid_connect import views as openid
from django.urls import include, path

from projects.people import account, joining, office

# django-allauth's other pages manage things that an office's accounts do not have.
ALLAUTH_PAGES = {
    "account_change_password",
    "account_inactive",
    "account_login",
    "account_logout",
    "account_reauthenticate",
    "account_reset_password",
    "account_reset_password_done",
    "account_reset_password_from_key",
    "account_reset_password_from_key_done",
    "account_signup",
}

account_pages = [
    path("", account.profile, name="profile"),
    path("tokens/", account.tokens, name="tokens"),
    path("tokens/<uuid:token_id>/revoke/", account.revoke_token, name="token-revoke"),
    *(page for page in allauth_account.urlpatterns if page.name in ALLAUTH_PAGES),
    path("2fa/", include("allauth.mfa.urls")),
    path("oidc/cancelled/", social.login_cancelled, name="socialaccount_login_cancelled"),
    path("oidc/<slug:provider_id>/login/", openid.login, name="openid_connect_login"),
    path("oidc/<slug:provider_id>/callback/", openid.callback, name="openid_connect_callback"),
]

urlpatterns = [
    path("welcome/", joining.first_account, name="first-account"),
    path("join/<slug:key>/", joining.join, name="join"),
    path("account/", include(account_pages)),
    path("office/", office.people, name="office"),
    path("office/settings/", office.edit, name="office-settings"),
    path("office/people/<uuid:user_id>/", office.member, name="office-member"),
    path(
        "office/invitations/<uuid:invitation_id>/withdraw/",
        office.withdraw_invitation,
        name="invitation-withdraw",
    ),
]
