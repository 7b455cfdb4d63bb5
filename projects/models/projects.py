"""A project, who shares it, and what has happened in it."""

from typing import Literal

from django.db import models
from django.urls import reverse

from projects.models.base import Permanent, Record
from projects.models.people import Office, User


class Role(models.TextChoices):
    VIEWER = "viewer"
    DESIGNER = "designer"
    CHECKER = "checker"
    OWNER = "owner"


class Project(Record):
    office = models.ForeignKey(Office, models.PROTECT, related_name="projects")
    name = models.CharField(max_length=160)
    number = models.CharField("project number", max_length=40, blank=True)
    units = models.CharField(
        max_length=2, choices=[("us", "US customary"), ("si", "SI")], default="us"
    )
    # The role that everyone in the office has. Blank keeps the project to its named people.
    office_role = models.CharField(
        max_length=10,
        blank=True,
        choices=[
            (Role.VIEWER.value, "Everyone in the office can view"),
            (Role.DESIGNER.value, "Everyone in the office can design"),
        ],
    )

    class Meta:
        ordering = ["name", "created_at"]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("project", kwargs={"project_id": self.id})

    @property
    def display_units(self) -> Literal["us", "si"]:
        return "si" if self.units == "si" else "us"


class Membership(Record):
    project = models.ForeignKey(Project, models.CASCADE, related_name="memberships")
    user = models.ForeignKey(User, models.PROTECT, related_name="memberships")
    role = models.CharField(max_length=10, choices=Role.choices)

    class Meta:
        ordering = ["user__name"]
        constraints = [models.UniqueConstraint(fields=["project", "user"], name="one_role_each")]


class Activity(Permanent):
    """One line of a project's log: `text` continues a sentence that starts with the actor."""

    project = models.ForeignKey(Project, models.PROTECT, related_name="activity")
    actor = models.ForeignKey(User, models.PROTECT, related_name="+")
    text = models.TextField()
    path = models.CharField(max_length=200, blank=True)  # of the page that the line is about

    class Meta:
        verbose_name = "log entry"
        ordering = ["-created_at"]
        indexes = [models.Index(fields=["project", "-created_at"])]
