"""An office and the people in it."""

import uuid

from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.db import models
from django.utils import timezone
from knox.models import AbstractAuthToken

from projects.models.base import Record


class Office(Record):
    name = models.CharField(max_length=120)
    logo = models.BinaryField(blank=True, default=b"")  # PNG
    allows_self_check = models.BooleanField(default=False)
    timestamp_url = models.URLField(blank=True)
    # True for the installation's first office and null for any other, so there can be only one.
    is_first = models.BooleanField(null=True, unique=True, editable=False)

    def __str__(self) -> str:
        return self.name


class User(Record, AbstractBaseUser):
    """Someone who is removed becomes inactive, and so stays the author of their work."""

    office = models.ForeignKey(Office, models.PROTECT, related_name="members")
    email = models.EmailField(unique=True)  # lower case
    name = models.CharField(max_length=120)
    is_admin = models.BooleanField(default=False)
    is_active = models.BooleanField(default=True)

    objects = BaseUserManager()

    USERNAME_FIELD = EMAIL_FIELD = "email"

    class Meta:
        ordering = ["name", "email"]

    def __str__(self) -> str:
        return self.name


class Invitation(Record):
    office = models.ForeignKey(Office, models.CASCADE, related_name="invitations")
    email = models.EmailField()
    as_admin = models.BooleanField(default=False)
    invited_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    key_hash = models.CharField(max_length=64, unique=True)
    expires_at = models.DateTimeField()

    class Meta:
        ordering = ["email"]

    @property
    def has_expired(self) -> bool:
        return self.expires_at <= timezone.now()


class PersonalToken(AbstractAuthToken):
    """An API token. Only its hash is kept."""

    id = models.UUIDField(unique=True, default=uuid.uuid4, editable=False)
    name = models.CharField(max_length=80)

    class Meta:
        ordering = ["-created"]
