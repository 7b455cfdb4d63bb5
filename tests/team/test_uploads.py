import io

import pytest
from cryptography import x509
from cryptography.hazmat.primitives.asymmetric import rsa
from django.core.files.uploadedfile import SimpleUploadedFile
from PIL import Image

from reports.models import SigningIdentity
from tests.team.credentials import PASSPHRASE, picture, pkcs12_file

pytestmark = pytest.mark.team

MEGABYTE = 1024 * 1024
LICENCE = {"state": "Iowa", "number": "1", "expires_on": "2099-01-01"}
FOR_ENCRYPTION = x509.KeyUsage(False, False, True, False, False, False, False, False, False)


def many_pixels():
    stored = io.BytesIO()
    Image.new("1", (6000, 6000)).save(stored, "PNG")
    return stored.getvalue()


def upload(content, name="upload.png"):
    return SimpleUploadedFile(name, content)


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: b"<svg xmlns='http://www.w3.org/2000/svg'/>", "not a PNG or JPEG"),
        (lambda: picture()[:400], "not a PNG or JPEG"),
        (lambda: picture("GIF"), "not a PNG or JPEG"),
        (lambda: b"", "empty"),
        (lambda: picture() + bytes(2 * MEGABYTE), "limit is 2 MB"),
        (many_pixels, "limit is 25 megapixels"),
    ],
)
def test_a_bad_logo_or_seal_image_is_refused(owner, client_for, make, message):
    client, content = client_for(owner), make()
    assert message in client.post("/office/settings/", {"name": "A", "logo": upload(content)}).text
    assert message in client.post("/account/seal/", {**LICENCE, "seal_image": upload(content)}).text
    owner.office.refresh_from_db()
    assert not owner.office.logo and not owner.licences.exists()


def test_only_the_pixels_of_an_image_are_kept(owner, client_for):
    entered = {"name": "Office", "logo": upload(picture("JPEG") + b"trailing text")}
    client_for(owner).post("/office/settings/", entered)
    owner.office.refresh_from_db()
    assert owner.office.logo.startswith(b"\x89PNG") and b"trailing" not in owner.office.logo


@pytest.mark.parametrize(
    ("make", "password", "message"),
    [
        (picture, "file password", "not a PKCS#12"),
        (pkcs12_file, "another password", "password is wrong"),
        (lambda: bytes(MEGABYTE + 1), "", "limit is 1 MB"),
        (lambda: pkcs12_file(days=-1), "file password", "expired on"),
        (lambda: pkcs12_file(with_key=False), "file password", "and its private key"),
        (lambda: pkcs12_file(extension=FOR_ENCRYPTION), "file password", "not issued for signing"),
        (lambda: pkcs12_file(rsa.generate_private_key(65537, 1024)), "file password", "2048 bits"),
        (pkcs12_file, "file password", "Your certificate is stored"),
    ],
)
def test_only_a_usable_certificate_is_stored(owner, client_for, make, password, message):
    entered = {"passphrase": PASSPHRASE, "repeated": PASSPHRASE, "password": password}
    entered["certificate"] = upload(make(), "key.p12")
    page = client_for(owner).post("/account/seal/certificate/upload/", entered, follow=True)
    assert message in page.text
    assert SigningIdentity.objects.exists() == ("stored" in message)


@pytest.mark.parametrize("content", [b"Plain text", b"%PDF-1.7 and no more"])
def test_a_file_that_is_not_a_pdf_is_not_verified(db, client, content):
    assert "not a PDF" in client.post("/verify/", {"pdf": upload(content, "a.pdf")}).text


def test_an_oversized_upload_is_refused_unread(db, client):
    refused = client.post("/verify/", {}, CONTENT_LENGTH=str(200 * MEGABYTE))
    assert refused.status_code == 413 and "limit is 100 MB" in refused.text
