"""A calculation set's way from draft to approval.

    draft → submitted → approved → sealed
      ↑         ↓          ↓
      └──── returned or withdrawn

Each step names the version of the set that its author was looking at.
"""

from collections.abc import Sequence

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.db.models import Max

from beams.engine import ENGINE_VERSION
from beams.models import Revision
from projects.access import Action, permissions, require
from projects.actions import log
from projects.errors import Refused
from projects.models import Project, User
from reports.content import SetContent
from reports.models import ReviewSet

MAX_BEAMS = 40

State = ReviewSet.State


@transaction.atomic
def create_set(
    user: User,
    project: Project,
    title: str,
    revisions: Sequence[Revision],
    assumptions: str = "",
    detail: str = "full",
) -> ReviewSet:
    project.lock()
    require(user, project, Action.DESIGN)
    number = (project.sets.aggregate(last=Max("number"))["last"] or 0) + 1
    review_set = project.sets.create(
        number=number, title=title, assumptions=assumptions, detail=detail, designer=user
    )
    _fill(review_set, revisions)
    log(project, user, f"created {review_set}", review_set.get_absolute_url())
    return review_set


@transaction.atomic
def edit_set(
    user: User,
    review_set: ReviewSet,
    version: int,
    title: str,
    revisions: Sequence[Revision],
    assumptions: str,
    detail: str,
) -> None:
    begin(user, review_set, Action.DESIGN, version, State.DRAFT, State.RETURNED)
    review_set.title, review_set.assumptions, review_set.detail = title, assumptions, detail
    review_set.designer = user
    review_set.version += 1
    review_set.save()
    _fill(review_set, revisions)
    text = f"edited {review_set}, which now holds {SetContent(review_set).revisions}"
    log(review_set.project, user, text, review_set.get_absolute_url())


def use_latest_revisions(user: User, review_set: ReviewSet, version: int) -> None:
    latest = [item.revision.beam.revision for item in SetContent(review_set).items]
    words = (review_set.assumptions, review_set.detail)
    edit_set(user, review_set, version, review_set.title, latest, *words)


def submit(
    user: User, review_set: ReviewSet, version: int, checker: User, engineer: User, note: str = ""
) -> None:
    """Whoever submits a set is its designer."""
    _require_step(user, review_set, Action.DESIGN, version, State.DRAFT, State.RETURNED)
    content = SetContent(review_set)
    fingerprint, units = content.fingerprint, content.units  # slow, so before the lock
    with transaction.atomic():
        begin(user, review_set, Action.DESIGN, version, State.DRAFT, State.RETURNED)
        if Action.REVIEW not in permissions(checker, review_set.project):
            raise Refused(f"{checker.name} is not a checker or owner of this project.", "checker")
        _require_may_seal(engineer, review_set)
        review_set.designer, review_set.checker, review_set.engineer = user, checker, engineer
        review_set.self_checked = _is_self_check(review_set, checker)
        review_set.fingerprint, review_set.units = fingerprint, units
        review_set.engine_version = ENGINE_VERSION
        finish(user, review_set, State.SUBMITTED, "submitted", note)


@transaction.atomic
def withdraw(user: User, review_set: ReviewSet, version: int) -> None:
    """Takes the set back to a draft, which ends any approval."""
    begin(user, review_set, Action.DESIGN, version, State.SUBMITTED, State.APPROVED)
    finish(user, review_set, State.DRAFT, "withdrawn")


def may_return(user: User, review_set: ReviewSet) -> bool:
    """The checker may return a set until it is sealed, and its engineer once it is approved."""
    if review_set.state == State.APPROVED:
        return user in (review_set.checker, review_set.engineer)
    return review_set.state == State.SUBMITTED and user == review_set.checker


@transaction.atomic
def return_set(user: User, review_set: ReviewSet, version: int, note: str = "") -> None:
    begin(user, review_set, Action.COMMENT, version, State.SUBMITTED, State.APPROVED)
    if not may_return(user, review_set):
        raise PermissionDenied("Only the set's checker, or its engineer, can return it.")
    if not note and not review_set.open_comments().exists():
        raise Refused("Say what needs to change, in a comment or in this note.", "note")
    finish(user, review_set, State.RETURNED, "returned", note)


def approve(user: User, review_set: ReviewSet, version: int, note: str = "") -> None:
    _require_step(user, review_set, Action.REVIEW, version, State.SUBMITTED)
    if user != review_set.checker:
        raise PermissionDenied("Only the checker that the set was submitted to can approve it.")
    SetContent(review_set).require_as_submitted()
    with transaction.atomic():
        begin(user, review_set, Action.REVIEW, version, State.SUBMITTED)
        review_set.self_checked = _is_self_check(review_set, user)
        if count := review_set.open_comments().count():
            which = "1 comment is" if count == 1 else f"{count} comments are"
            raise Refused(f"{which} still open. Close each one, or return the set.")
        finish(user, review_set, State.APPROVED, "approved", note)


@transaction.atomic
def change_engineer(user: User, review_set: ReviewSet, version: int, engineer: User) -> None:
    """Names someone else to seal the set. The approval stands."""
    begin(user, review_set, Action.DESIGN, version, State.SUBMITTED, State.APPROVED)
    _require_may_seal(engineer, review_set)
    review_set.engineer = engineer
    review_set.version += 1
    review_set.save(update_fields=["engineer", "version"])
    text = f"asked {engineer.name} to seal {review_set}"
    log(review_set.project, user, text, review_set.get_absolute_url())


def begin(user: User, review_set: ReviewSet, needs: Action, version: int, *states: State) -> None:
    """Locks the set, and refuses the step unless the set is as its author last saw it."""
    review_set.lock()
    _require_step(user, review_set, needs, version, *states)


def finish(user: User, review_set: ReviewSet, state: State, step: str, note: str = "") -> None:
    review_set.state = state
    review_set.version += 1
    review_set.save()
    revisions = SetContent(review_set).revisions
    review_set.decisions.create(
        actor=user,
        step=step,
        note=note,
        revisions=revisions,
        engine_version=review_set.engine_version,
        fingerprint=review_set.fingerprint,
    )
    verb = "withdrew" if step == "withdrawn" else step
    text = f"{verb} {review_set} ({revisions})"
    log(review_set.project, user, text, review_set.get_absolute_url())


def _require_step(
    user: User, review_set: ReviewSet, needs: Action, version: int, *states: State
) -> None:
    require(user, review_set.project, needs)
    if review_set.state not in states:
        now = "a draft" if review_set.state == State.DRAFT else review_set.state
        raise Refused(f"That cannot be done now, because the set is {now}.")
    if review_set.version != version:
        raise Refused("The set has changed since you opened it. Look at it again first.")


def _require_may_seal(engineer: User, review_set: ReviewSet) -> None:
    if Action.SEAL not in permissions(engineer, review_set.project):
        raise Refused(f"{engineer.name} is not a designer, checker or owner here.", "engineer")


def _is_self_check(review_set: ReviewSet, checker: User) -> bool:
    """Whether the checker prepared any of the set, which is refused unless the office allows it."""
    own = checker == review_set.designer or review_set.items.filter(revision__author=checker)
    if own and not review_set.project.office.allows_self_check:
        raise Refused(
            f"{checker.name} prepared this set or saved a revision in it, and the office does not "
            "let designers check their own work. Share the project with a checker, or have an "
            "administrator allow it in the office's settings.",
            "checker",
        )
    return bool(own)


def _fill(review_set: ReviewSet, revisions: Sequence[Revision]) -> None:
    if not 0 < len(revisions) <= MAX_BEAMS:
        raise Refused(f"Choose from 1 to {MAX_BEAMS} beams.")
    beams = {r.beam_id for r in revisions if r.beam.project_id == review_set.project_id}
    if len(beams) != len(revisions):
        raise Refused("A set holds beams of its own project, each at one revision.")
    review_set.items.all().delete()
    for position, revision in enumerate(revisions):
        review_set.items.create(position=position, revision=revision, mark=revision.beam.mark)
