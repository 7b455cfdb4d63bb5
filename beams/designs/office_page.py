"""The page on which an administrator keeps the office's plant limits and unit prices."""

from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods

from beams.designs.models import OfficeValues
from beams.designs.office import GROUPS, keep_values, office_brief
from beams.engine import InvalidDocument
from beams.engine.document.catalogue import root
from beams.engine.document.design import DesignBrief
from beams.engine.units import System
from beams.workbench.controls import Field
from beams.workbench.draft import input_at, to_data, to_draft
from projects.access import require_admin, signed_in
from projects.forms import posted
from projects.models import User

SYSTEM: System = "us"  # an office has no units of its own


class ValuesForm(forms.Form):
    """A field for each input of the two groups, named by its path. The engine judges them."""

    def __init__(self, user: User, **kwargs: Any) -> None:
        super().__init__(**kwargs)
        self.kept = to_draft(root(DesignBrief), office_brief(user).model_dump(mode="json"), SYSTEM)
        for group in GROUPS:
            for entry in input_at(root(DesignBrief), group).children:
                control = Field(entry, f"{group}.{entry.name}", SYSTEM)
                value = self.kept[group][entry.name]
                self.fields[control.path] = forms.CharField(
                    label=f"{entry.label} ({control.unit})" if control.unit else entry.label,
                    help_text=control.help,
                    initial=value["shown"] if isinstance(value, dict) else value,
                    widget=forms.Select(choices=control.options) if entry.choices else None,
                    required=False,
                    disabled=not user.is_admin,
                )

    def groups(self) -> list[tuple[str, list[forms.BoundField]]]:
        return [
            (
                input_at(root(DesignBrief), group).label,
                [f for f in self if f.name.startswith(group)],
            )
            for group in GROUPS
        ]

    def keep(self, user: User) -> bool:
        if not self.is_valid():
            return False
        for path in self.changed_data:
            group, name = path.split(".")
            self.kept[group][name] = self.cleaned_data[path]
        try:
            keep_values(user, to_data(root(DesignBrief), self.kept, SYSTEM))
        except InvalidDocument as invalid:
            for problem in invalid.problems:
                path = problem.path.removeprefix("design.").partition("[")[0]
                self.add_error(path if path in self.fields else None, problem.message)
        return not self.errors


@require_http_methods(["GET", "HEAD", "POST"])
def page(request: HttpRequest) -> HttpResponse:
    user = signed_in(request)
    if request.method == "POST":
        require_admin(user)
    form = ValuesForm(user, **posted(request))
    if form.is_bound and form.keep(user):
        messages.success(request, "Saved. New beams start with these limits and prices.")
        return redirect("office-plant")
    kept = OfficeValues.objects.filter(office_id=user.office_id).first()
    return render(request, "designs/office.html", {"form": form, "kept": kept})
