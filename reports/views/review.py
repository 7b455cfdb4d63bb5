"""The page on which a set is read, commented on and moved along."""

from collections.abc import Callable
from typing import Any
from uuid import UUID

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.safestring import mark_safe
from django.views.decorators.http import require_POST, require_safe

from projects.access import Action, signed_in
from projects.forms import posted_number, refusals_on
from reports import calcset, comments, review
from reports.access import get_set
from reports.content import SetContent
from reports.forms import CommentForm, EngineerForm, NoteForm, ReplyForm, SubmitForm
from reports.models import Comment, ReviewSet


@require_safe
def page(request: HttpRequest, set_id: UUID) -> HttpResponse:
    return _render(request, get_set(signed_in(request), set_id))


@require_POST
def use_latest(request: HttpRequest, set_id: UUID) -> HttpResponse:
    review_set = get_set(signed_in(request), set_id, Action.DESIGN)
    done = "The set now holds the latest revisions."
    return _step(request, review_set, review.use_latest_revisions, forms.Form(request.POST), done)


@require_POST
def submit(request: HttpRequest, set_id: UUID) -> HttpResponse:
    review_set = get_set(signed_in(request), set_id, Action.DESIGN)
    form = SubmitForm(review_set.project, data=request.POST)
    return _step(request, review_set, review.submit, form, "The set is with its checker.")


@require_POST
def withdraw(request: HttpRequest, set_id: UUID) -> HttpResponse:
    review_set = get_set(signed_in(request), set_id, Action.DESIGN)
    done = "The set is a draft again."
    return _step(request, review_set, review.withdraw, forms.Form(request.POST), done)


@require_POST
def change_engineer(request: HttpRequest, set_id: UUID) -> HttpResponse:
    review_set = get_set(signed_in(request), set_id, Action.DESIGN)
    form = EngineerForm(review_set.project, data=request.POST)
    return _step(request, review_set, review.change_engineer, form, "The engineer is changed.")


@require_POST
def return_set(request: HttpRequest, set_id: UUID) -> HttpResponse:
    review_set = get_set(signed_in(request), set_id, Action.COMMENT)
    done = "The set is back with its designer."
    return _step(request, review_set, review.return_set, NoteForm(request.POST), done)


@require_POST
def approve(request: HttpRequest, set_id: UUID) -> HttpResponse:
    review_set = get_set(signed_in(request), set_id, Action.REVIEW)
    done = "The set is approved, and ready for its engineer to seal."
    return _step(request, review_set, review.approve, NoteForm(request.POST), done)


@require_POST
def comment(request: HttpRequest, set_id: UUID) -> HttpResponse:
    user = signed_in(request)
    review_set = get_set(user, set_id, Action.COMMENT)
    form = CommentForm(request.POST)
    if form.is_valid():
        with refusals_on(form):
            return _back_to(comments.add_comment(user, review_set, **form.cleaned_data))
    return _render(request, review_set, form)


@require_POST
def reply(request: HttpRequest, set_id: UUID, comment_id: UUID) -> HttpResponse:
    thread = _thread(request, set_id, comment_id)
    form = ReplyForm(request.POST)
    if form.is_valid():
        with refusals_on(form):
            comments.reply(signed_in(request), thread, form.cleaned_data["text"])
            return _back_to(thread)
    return _render(request, thread.review_set, form)


@require_POST
def close(request: HttpRequest, set_id: UUID, comment_id: UUID) -> HttpResponse:
    thread = _thread(request, set_id, comment_id)
    comments.close(signed_in(request), thread)
    return _back_to(thread)


def _thread(request: HttpRequest, set_id: UUID, comment_id: UUID) -> Comment:
    review_set = get_set(signed_in(request), set_id, Action.COMMENT)
    return get_object_or_404(review_set.comments, id=comment_id, parent=None)


def _back_to(thread: Comment) -> HttpResponse:
    return redirect(f"{thread.review_set.get_absolute_url()}#comment-{thread.id}")


def _step(
    request: HttpRequest,
    review_set: ReviewSet,
    change: Callable[..., None],
    form: forms.Form,
    done: str,
) -> HttpResponse:
    if form.is_valid():
        with refusals_on(form):
            version = posted_number(request, "version")
            change(signed_in(request), review_set, version, **form.cleaned_data)
            messages.success(request, done)
            return redirect(review_set)
    review_set.refresh_from_db()
    return _render(request, review_set, form)


def _render(
    request: HttpRequest, review_set: ReviewSet, refused: forms.Form | None = None
) -> HttpResponse:
    """`refused` is a form to show again, with its errors and with what was typed."""
    user, project, content = signed_in(request), review_set.project, SetContent(review_set)
    people = {"checker": review_set.checker_id, "engineer": review_set.engineer_id}
    blank: dict[str, forms.Form] = {
        "submit_form": SubmitForm(project, initial=people),
        "engineer_form": EngineerForm(project, initial=people, auto_id="change_%s"),
        "note_form": NoteForm(),
        "comment_form": CommentForm(),
    }
    sealed = review_set.state == ReviewSet.State.SEALED
    sheets = review_set.sealed.html if sealed else calcset.render_fragment(content.pages())
    threads = review_set.comments.filter(parent=None).select_related("author", "closed_by")
    context: dict[str, Any] = {
        **{name: refused if type(refused) is type(f) else f for name, f in blank.items()},
        "refused": refused,
        "project": project,
        "set": review_set,
        "sheets": mark_safe(sheets),
        "items": content.items,
        "outdated": [i for i in content.items if i.revision != i.revision.beam.revision],
        "drifted": not sealed and content.has_drifted,
        "may_return": review.may_return(user, review_set),
        "open_count": review_set.open_comments().count(),
        "threads": [
            (thread, comments.may_close(user, thread))
            for thread in threads.prefetch_related("replies__author")
        ],
        "decisions": review_set.decisions.select_related("actor"),
    }
    return render(request, "reports/set.html", context, status=409 if refused else 200)
