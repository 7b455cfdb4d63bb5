"""Rules that hold for every page."""

from collections.abc import Callable
from typing import Any

from django.contrib.auth.middleware import LoginRequiredMiddleware
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.cache import patch_cache_control

from projects.errors import Refused
from projects.models import User
from projects.uploads import LARGEST_UPLOAD, MEGABYTE


class SignInRequired(LoginRequiredMiddleware):
    def handle_no_permission(self, request: HttpRequest, view_func: Any) -> Any:
        if not User.objects.exists():
            return redirect("first-account")
        if "HX-Request" in request.headers:
            # A redirect would put the sign-in page inside the fragment that was asked for.
            return HttpResponse(status=401, headers={"HX-Refresh": "true"})
        return super().handle_no_permission(request, view_func)


class Refusals:
    """Explains a refusal that no form caught, and turns away an oversized upload unread."""

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        length = request.headers.get("Content-Length", "")
        oversized = length.isdecimal() and int(length) > LARGEST_UPLOAD + MEGABYTE
        if oversized and not request.path.startswith("/api/"):
            message = f"That upload is too large. The limit is {LARGEST_UPLOAD // MEGABYTE} MB."
            return render(request, "refused.html", {"message": message}, status=413)
        response = self.get_response(request)
        if not response.has_header("Cache-Control"):
            patch_cache_control(response, private=True, no_cache=True)
        return response

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if isinstance(error, Refused):
            return render(request, "refused.html", {"message": error.message}, status=409)
        return None
