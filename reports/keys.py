"""An engineer's certificate and private key.

The key is stored under AES-256-GCM, with a key that scrypt derives from the passphrase. The
passphrase lives only in the request that carries it.
"""

import os
from dataclasses import dataclass
from datetime import timedelta

from cryptography import x509
from cryptography.exceptions import InvalidTag, UnsupportedAlgorithm
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.ciphers.aead import AESGCM
from cryptography.hazmat.primitives.kdf.scrypt import Scrypt
from cryptography.hazmat.primitives.serialization import pkcs12
from cryptography.x509.oid import NameOID
from django.utils import timezone

from projects.errors import Refused
from projects.models import User
from reports.models import SigningIdentity

SELF_SIGNED_LIFE = timedelta(days=5 * 365)
SCRYPT_COST = 17  # log2 of N. It is stored with each key, so that it can rise.

PrivateKey = rsa.RSAPrivateKey | ec.EllipticCurvePrivateKey


@dataclass(frozen=True, repr=False)
class Unlocked:
    key: bytes  # PKCS #8
    certificates: list[x509.Certificate]


def import_pkcs12(engineer: User, content: bytes, password: str, passphrase: str) -> None:
    try:
        key, own, issuers = pkcs12.load_key_and_certificates(content, password.encode() or None)
    except (ValueError, UnsupportedAlgorithm):
        raise Refused(
            "That is not a PKCS#12 certificate file (.p12 or .pfx), or its password is wrong.",
            "certificate",
        ) from None
    if key is None or own is None or own.public_key() != key.public_key():
        raise Refused("The file must hold a certificate and its private key.", "certificate")
    if not isinstance(key, PrivateKey) or key.key_size < (2048 if _is_rsa(key) else 256):
        raise Refused(
            "The key must be RSA of at least 2048 bits, or elliptic-curve of at least 256.",
            "certificate",
        )
    if not _may_sign(own):
        raise Refused("That certificate was not issued for signing.", "certificate")
    require_current(own, "certificate")
    _store(engineer, key, [own, *issuers], passphrase)


def make_self_signed(engineer: User, passphrase: str) -> None:
    key = rsa.generate_private_key(public_exponent=65537, key_size=3072)
    parts = {NameOID.COMMON_NAME: engineer.name, NameOID.ORGANIZATION_NAME: engineer.office.name}
    name = x509.Name(
        # X.509 allows 64 bytes for each.
        x509.NameAttribute(part, text.encode()[:64].decode(errors="ignore"))
        for part, text in parts.items()
    )
    usage = x509.KeyUsage(True, True, False, False, False, False, False, False, False)  # sign only
    certificate = (
        x509.CertificateBuilder(name, name, key.public_key(), x509.random_serial_number())
        .not_valid_before(timezone.now() - timedelta(minutes=5))
        .not_valid_after(timezone.now() + SELF_SIGNED_LIFE)
        .add_extension(usage, critical=True)
        .add_extension(x509.SubjectKeyIdentifier.from_public_key(key.public_key()), critical=False)
        .sign(key, hashes.SHA256())
    )
    _store(engineer, key, [certificate], passphrase)


def certificates(identity: SigningIdentity) -> list[x509.Certificate]:
    return x509.load_pem_x509_certificates(identity.certificates.encode())


def require_current(certificate: x509.Certificate, field: str = "") -> None:
    start, end = certificate.not_valid_before_utc, certificate.not_valid_after_utc
    if end < timezone.now():
        raise Refused(f"The certificate expired on {end:%Y-%m-%d}. Use a current one.", field)
    if start > timezone.now():
        raise Refused(f"The certificate is not valid until {start:%Y-%m-%d}.", field)


def unlock(identity: SigningIdentity, passphrase: str) -> Unlocked:
    stored = bytes(identity.encrypted_key)
    cost, salt, nonce, encrypted = stored[0], stored[1:17], stored[17:29], stored[29:]
    try:
        key = _cipher(passphrase, cost, salt).decrypt(nonce, encrypted, identity.engineer_id.bytes)
    except InvalidTag:
        raise Refused("That is not the passphrase of your signing key.", "passphrase") from None
    return Unlocked(key, certificates(identity))


def _store(engineer: User, key: PrivateKey, chain: list[x509.Certificate], passphrase: str) -> None:
    plain = key.private_bytes(
        serialization.Encoding.DER, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
    )
    salt, nonce = os.urandom(16), os.urandom(12)
    encrypted = _cipher(passphrase, SCRYPT_COST, salt).encrypt(nonce, plain, engineer.id.bytes)
    pem = b"".join(each.public_bytes(serialization.Encoding.PEM) for each in chain)
    SigningIdentity.objects.update_or_create(
        engineer=engineer,
        defaults={
            "encrypted_key": bytes([SCRYPT_COST]) + salt + nonce + encrypted,
            "certificates": pem.decode(),
        },
    )


def _cipher(passphrase: str, cost: int, salt: bytes) -> AESGCM:
    return AESGCM(Scrypt(salt=salt, length=32, n=2**cost, r=8, p=1).derive(passphrase.encode()))


def _is_rsa(key: PrivateKey) -> bool:
    return isinstance(key, rsa.RSAPrivateKey)


def _may_sign(certificate: x509.Certificate) -> bool:
    try:
        usage = certificate.extensions.get_extension_for_class(x509.KeyUsage).value
    except x509.ExtensionNotFound:
        return True
    except ValueError:
        return False
    return usage.digital_signature or usage.content_commitment
