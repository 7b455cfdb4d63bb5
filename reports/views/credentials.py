"""An engineer's licences, seal images and certificate."""

from uuid import UUID

from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.serialization import Encoding
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.http import content_disposition_header
from django.views.decorators.debug import sensitive_post_parameters
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from projects.access import signed_in
from projects.forms import posted, refusals_on
from projects.text import file_name
from reports import keys
from reports.forms import CertificateForm, LicenceForm, NewPassphraseForm
from reports.models import SigningIdentity


@require_http_methods(["GET", "POST"])
def overview(request: HttpRequest) -> HttpResponse:
    user = signed_in(request)
    form = LicenceForm(**posted(request))
    if form.is_valid():
        licence = user.licences.create(**form.cleaned_data)
        messages.success(request, f"The licence {licence} is recorded.")
        return redirect("credentials")
    context = {"form": form, "licences": user.licences.all(), "certificate": None}
    if identity := SigningIdentity.objects.filter(engineer=user).first():
        own = keys.certificates(identity)[0]
        context["certificate"] = {
            "subject": ", ".join(str(part.value) for part in own.subject),
            "issuer": ", ".join(str(part.value) for part in own.issuer),
            "self_signed": own.subject == own.issuer,
            "expires_at": own.not_valid_after_utc,
            "has_expired": own.not_valid_after_utc < timezone.now(),
            "fingerprint": own.fingerprint(hashes.SHA256()).hex(" ", 4),
        }
    return render(request, "reports/credentials.html", context)


@require_POST
def remove_licence(request: HttpRequest, licence_id: UUID) -> HttpResponse:
    licence = get_object_or_404(signed_in(request).licences, id=licence_id)
    licence.delete()
    messages.success(request, f"The licence {licence} is removed. What it sealed is unchanged.")
    return redirect("credentials")


@sensitive_post_parameters()
@require_http_methods(["GET", "POST"])
def upload_certificate(request: HttpRequest) -> HttpResponse:
    form = CertificateForm(**posted(request))
    if form.is_valid():
        with refusals_on(form):
            entered = [form.cleaned_data[k] for k in ("certificate", "password", "passphrase")]
            keys.import_pkcs12(signed_in(request), *entered)
            messages.success(request, "Your certificate is stored.")
            return redirect("credentials")
    return render(request, "reports/certificate.html", {"form": form, "uploading": True})


@sensitive_post_parameters()
@require_http_methods(["GET", "POST"])
def make_certificate(request: HttpRequest) -> HttpResponse:
    form = NewPassphraseForm(**posted(request))
    if form.is_valid():
        keys.make_self_signed(signed_in(request), form.cleaned_data["passphrase"])
        messages.success(request, "Your self-signed certificate is made.")
        return redirect("credentials")
    return render(request, "reports/certificate.html", {"form": form})


@require_safe
def download_certificate(request: HttpRequest) -> HttpResponse:
    """The public certificate alone, for others to import into their PDF readers."""
    user = signed_in(request)
    own = keys.certificates(get_object_or_404(SigningIdentity, engineer=user))[0]
    disposition = content_disposition_header(True, file_name(user.name, extension="cer"))
    return HttpResponse(
        own.public_bytes(Encoding.DER),
        content_type="application/pkix-cert",
        headers={"Content-Disposition": disposition},
    )
