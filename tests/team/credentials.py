"""Seal images, licences and certificates made for a test."""

import io
import subprocess
from datetime import UTC, date, datetime, timedelta

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.serialization import pkcs12
from PIL import Image, ImageDraw

PASSPHRASE = "a long passphrase for the key"


def picture(image_format="PNG"):
    image, stored = Image.new("RGB", (300, 300), "white"), io.BytesIO()
    draw = ImageDraw.Draw(image)
    draw.ellipse((10, 10, 290, 290), outline="navy", width=6)
    draw.text((150, 150), "TEST SEAL", fill="navy", anchor="mm", font_size=40)
    image.save(stored, image_format)
    return stored.getvalue()


def add_licence(user):
    expiry = date.today() + timedelta(days=400)
    return user.licences.create(
        state="Iowa", number="P-100", expires_on=expiry, seal_image=picture()
    )


def certificate(key, days=30, extension=None):
    name = x509.Name.from_rfc4514_string("CN=Test Engineer")
    now = datetime.now(UTC)
    builder = x509.CertificateBuilder(name, name, key.public_key(), 1)
    builder = builder.not_valid_before(now - timedelta(days=90))
    builder = builder.not_valid_after(now + timedelta(days=days))
    if extension:
        builder = builder.add_extension(extension, critical=True)
    return builder.sign(key, hashes.SHA256())


def pkcs12_file(key=None, with_key=True, **options):
    key = key or ec.generate_private_key(ec.SECP256R1())
    locked = serialization.BestAvailableEncryption(b"file password")
    own = certificate(key, **options)
    return pkcs12.serialize_key_and_certificates(b"", key if with_key else None, own, None, locked)


def pdfsig(pdf, folder):
    """What Poppler says of the file's signatures."""
    (folder / "signed.pdf").write_bytes(pdf)
    command = ["pdfsig", "-nocert", folder / "signed.pdf"]
    return subprocess.run(command, capture_output=True, text=True, timeout=60).stdout
