"""An engineer's credentials, and what they have sealed."""

from django.db import models
from django.utils import timezone

from projects.models import Job, Permanent, Record, User
from reports.models.sets import ReviewSet


class Licence(Record):
    engineer = models.ForeignKey(User, models.PROTECT, related_name="licences")
    state = models.CharField(max_length=40)
    number = models.CharField(max_length=40)
    expires_on = models.DateField()  # the last day on which it is valid
    seal_image = models.BinaryField()  # PNG

    class Meta:
        ordering = ["state", "number"]

    def __str__(self) -> str:
        return f"{self.state} {self.number}"

    @property
    def has_expired(self) -> bool:
        return self.expires_on < timezone.localdate()


class SigningIdentity(Record):
    """A certificate and its key. The key is only ever here, encrypted under the passphrase."""

    engineer = models.OneToOneField(User, models.PROTECT, related_name="signing_identity")
    encrypted_key = models.BinaryField()
    certificates = models.TextField()  # PEM: the engineer's own, then its issuers


class Sealing(Record):
    """An approved set that is being laid out with a seal, ready for its engineer to sign.

    Its PDF shows the seal but has no signature, so it is never offered for download.
    """

    review_set = models.ForeignKey(ReviewSet, models.PROTECT, related_name="sealings")
    set_version = models.PositiveIntegerField()
    engineer = models.ForeignKey(User, models.PROTECT, related_name="+")
    job = models.OneToOneField(Job, models.PROTECT, related_name="sealing")
    licence = models.ForeignKey(Licence, models.SET_NULL, null=True, related_name="+")
    justifications = models.JSONField()  # text, by "beam id:check id"
    sealed_on = models.DateField()
    unsigned_pdf = models.FileField(upload_to="unsigned", blank=True)
    unsigned_sha256 = models.CharField(max_length=64, blank=True)
    html = models.TextField(blank=True)

    class Meta:
        ordering = ["-created_at"]


class SealedDocument(Permanent):
    """The signed bytes. Its id is written into the signature, which is how a copy is recognised."""

    review_set = models.OneToOneField(ReviewSet, models.PROTECT, related_name="sealed")
    engineer = models.ForeignKey(User, models.PROTECT, related_name="+")
    engineer_name = models.CharField(max_length=120)
    licence = models.CharField(max_length=90)
    sealed_on = models.DateField()
    timestamped = models.BooleanField()
    pdf = models.FileField(upload_to="sealed")
    file_name = models.CharField(max_length=140)
    sha256 = models.CharField(max_length=64, unique=True)
    html = models.TextField()  # the same content, for reading in the browser
