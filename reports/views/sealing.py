"""Sealing a set, downloading it, and verifying a copy."""

import io
from uuid import UUID

from allauth.core import ratelimit
from django.contrib import messages
from django.contrib.auth.decorators import login_not_required
from django.http import FileResponse, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.debug import sensitive_post_parameters
from django.views.decorators.http import require_http_methods, require_safe

from projects.access import Action, signed_in
from projects.errors import Refused
from projects.forms import posted, posted_number, refusals_on
from reports import sealing, verification
from reports.access import get_set
from reports.content import SetContent
from reports.forms import PrepareForm, SignForm, VerifyForm
from reports.models import SealedDocument, SigningIdentity


@require_http_methods(["GET", "POST"])
def prepare(request: HttpRequest, set_id: UUID) -> HttpResponse:
    user = signed_in(request)
    review_set = get_set(user, set_id, Action.SEAL)
    sealing.require_sealable(user, review_set)
    content = SetContent(review_set)
    content.require_as_submitted()
    last = review_set.sealings.filter(engineer=user).first()
    initial = {**last.justifications, "licence": last.licence_id} if last else {}
    form = PrepareForm(user, content.shortfalls, **posted(request), initial=initial)
    if form.is_valid():
        with refusals_on(form):
            licence, version = form.cleaned_data["licence"], posted_number(request, "version")
            reasons = {item.key: form.cleaned_data[item.key] for item in content.shortfalls}
            pending = sealing.prepare(user, review_set, version, licence, reasons)
            return redirect("set-sign", set_id=review_set.id, sealing_id=pending.id)
    context = {
        "project": review_set.project,
        "set": review_set,
        "revisions": content.revisions,
        "form": form,
        "equipped": user.licences.exists() and SigningIdentity.objects.filter(engineer=user),
    }
    return render(request, "reports/seal_prepare.html", context)


@sensitive_post_parameters()
@require_http_methods(["GET", "POST"])
def sign(request: HttpRequest, set_id: UUID, sealing_id: UUID) -> HttpResponse:
    user = signed_in(request)
    review_set = get_set(user, set_id, Action.SEAL)
    sealing.require_sealable(user, review_set)
    pending = get_object_or_404(review_set.sealings, id=sealing_id, engineer=user)
    form = SignForm(**posted(request))
    if form.is_valid():
        with refusals_on(form):
            if not ratelimit.consume(request, action="seal"):
                raise Refused("That is too many attempts. Wait a minute.", "passphrase")
            sealing.seal(user, pending, form.cleaned_data["passphrase"])
            messages.success(request, "The set is sealed.")
            return redirect(review_set)
    content = SetContent(review_set)
    context = {
        "project": review_set.project,
        "set": review_set,
        "revisions": content.revisions,
        "sealing": pending,
        "job": pending.job,
        "reasons": [(item, pending.justifications.get(item.key)) for item in content.shortfalls],
        "form": form,
    }
    return render(request, "reports/seal_sign.html", context)


@require_safe
def download(request: HttpRequest, set_id: UUID) -> FileResponse:
    document = get_object_or_404(SealedDocument, review_set=get_set(signed_in(request), set_id))
    content = io.BytesIO(sealing.read_sealed(document))
    return FileResponse(content, as_attachment=True, filename=document.file_name)


@csrf_exempt  # it changes nothing, and its answer does not depend on who asks
@login_not_required
@require_http_methods(["GET", "POST"])
def verify(request: HttpRequest) -> HttpResponse:
    form, finding = VerifyForm(**posted(request)), None
    if form.is_valid():
        with refusals_on(form):
            finding = verification.verify(form.cleaned_data["pdf"])
    return render(request, "reports/verify.html", {"form": form, "finding": finding})
