"""Where django-allauth's defaults do not suit an office."""

from typing import Any

from allauth.account.adapter import DefaultAccountAdapter
from allauth.socialaccount.adapter import DefaultSocialAccountAdapter
from django.conf import settings
from django.http import HttpRequest
from django.urls import reverse


class AccountAdapter(DefaultAccountAdapter):  # type: ignore[misc]
    def is_open_for_signup(self, request: HttpRequest) -> bool:
        return False

    def get_password_change_redirect_url(self, request: HttpRequest) -> str:
        return reverse("profile")

    def get_reset_password_from_key_url(self, key: str) -> Any:
        if settings.PUBLIC_URL:
            return settings.PUBLIC_URL + reset_path(key)
        return super().get_reset_password_from_key_url(key)


class OpenIDAdapter(DefaultSocialAccountAdapter):  # type: ignore[misc]
    def get_connect_redirect_url(self, request: HttpRequest, socialaccount: Any) -> str:
        return reverse("profile")


def reset_path(key: str) -> str:
    user_part, token = key.split("-", 1)
    return reverse("account_reset_password_from_key", kwargs={"uidb36": user_part, "key": token})
