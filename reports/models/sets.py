"""A calculation set on its way through review, and draft PDFs."""

from django.db import models
from django.urls import reverse

from beams.models import MARK_LENGTH, Beam, Revision
from projects.models import Job, Permanent, Project, Record, User


class ReviewSet(Record):
    """A calculation set as the database has it. `reports.content` turns it into pages."""

    class State(models.TextChoices):
        DRAFT = "draft"
        SUBMITTED = "submitted"
        RETURNED = "returned"
        APPROVED = "approved"
        SEALED = "sealed"

    class Detail(models.TextChoices):
        FULL = "full", "Full: every topic worked out, with diagrams and tables of stations"
        SUMMARY = "summary", "Summary: the checks, inputs and drawings"

    project = models.ForeignKey(Project, models.PROTECT, related_name="sets")
    number = models.PositiveIntegerField()
    title = models.CharField(max_length=160)
    assumptions = models.TextField(blank=True)
    detail = models.CharField(max_length=10, choices=Detail.choices, default=Detail.FULL)
    state = models.CharField(max_length=10, choices=State.choices, default=State.DRAFT)
    # Rises with each change, so that a form from a page that is out of date is refused.
    version = models.PositiveIntegerField(default=1)
    updated_at = models.DateTimeField(auto_now=True)
    designer = models.ForeignKey(User, models.PROTECT, related_name="+")
    checker = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    engineer = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    # Fixed at submission: the units, the engine, and a hash of every input and result.
    units = models.CharField(max_length=2, blank=True)
    engine_version = models.CharField(max_length=40, blank=True)
    fingerprint = models.CharField(max_length=64, blank=True)
    self_checked = models.BooleanField(default=False)
    superseded_by = models.ForeignKey("self", models.PROTECT, null=True, related_name="supersedes")

    class Meta:
        verbose_name = "calculation set"
        ordering = ["-number"]
        constraints = [
            models.UniqueConstraint(fields=["project", "number"], name="one_set_number_each")
        ]

    def __str__(self) -> str:
        return f"set {self.number}, {self.title}"

    def get_absolute_url(self) -> str:
        return reverse("set", kwargs={"set_id": self.id})

    @property
    def is_editable(self) -> bool:
        return self.state in (self.State.DRAFT, self.State.RETURNED)

    @property
    def takes_comments(self) -> bool:
        return self.is_editable or self.state == self.State.SUBMITTED

    @property
    def status(self) -> str:
        return "superseded" if self.superseded_by_id else self.state

    def open_comments(self) -> models.QuerySet["Comment"]:
        return self.comments.filter(parent=None, closed_by=None)


class SetItem(Record):
    review_set = models.ForeignKey(ReviewSet, models.PROTECT, related_name="items")
    position = models.PositiveSmallIntegerField()
    revision = models.ForeignKey(Revision, models.PROTECT, related_name="+")
    mark = models.CharField(max_length=MARK_LENGTH)  # renaming the beam does not alter the set

    class Meta:
        ordering = ["position"]

    def __str__(self) -> str:
        return self.mark


class Decision(Permanent):
    """One step of a set's review, with exactly what it applied to."""

    review_set = models.ForeignKey(ReviewSet, models.PROTECT, related_name="decisions")
    actor = models.ForeignKey(User, models.PROTECT, related_name="+")
    step = models.CharField(max_length=10)  # submitted, withdrawn, returned, approved or sealed
    note = models.TextField(blank=True)
    revisions = models.TextField()  # in words
    engine_version = models.CharField(max_length=40)
    fingerprint = models.CharField(max_length=64)

    class Meta:
        ordering = ["-created_at"]


class Comment(Record):
    """A remark on a check, an input or the whole set, or with `parent` a reply to one."""

    review_set = models.ForeignKey(ReviewSet, models.PROTECT, related_name="comments")
    parent = models.ForeignKey("self", models.PROTECT, null=True, related_name="replies")
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    text = models.TextField()
    beam = models.ForeignKey(Beam, models.PROTECT, null=True, related_name="+")
    kind = models.CharField(max_length=5, blank=True)  # "check" or "input"
    key = models.CharField(max_length=200, blank=True)  # the check's id or the input's path
    subject = models.TextField(blank=True)  # in words, as it stood when the comment was made
    closed_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    closed_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["created_at"]


class Report(Record):
    """A draft PDF of one revision or of a set. It has no file until its job is done."""

    job = models.OneToOneField(Job, models.PROTECT, related_name="report")
    revision = models.ForeignKey(Revision, models.PROTECT, null=True, related_name="+")
    review_set = models.ForeignKey(ReviewSet, models.PROTECT, null=True, related_name="+")
    detail = models.CharField(max_length=10, choices=ReviewSet.Detail.choices)
    file = models.FileField(upload_to="drafts", blank=True)
    file_name = models.CharField(max_length=140)

    def get_absolute_url(self) -> str:
        return reverse("report", kwargs={"report_id": self.id})
