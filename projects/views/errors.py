"""Addresses that lead nowhere."""

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render

from projects.api import problems


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    if request.path.startswith("/api/"):
        body = problems.body(404, problems.NOT_FOUND)
        return JsonResponse(body, status=404, content_type=problems.MEDIA_TYPE)
    return render(request, "404.html", status=404)
