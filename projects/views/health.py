"""For a monitor or a load balancer."""

from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_safe

from projects.models import Office


@login_not_required
@require_safe
def healthz(request: HttpRequest) -> HttpResponse:
    Office.objects.exists()  # fails if the database cannot be read
    return HttpResponse("ok\n", content_type="text/plain")
