"""How forms are drawn and handled, and the forms of the project pages."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django import forms
from django.forms.renderers import TemplatesSetting
from django.http import HttpRequest

from projects.errors import Refused
from projects.models import Project, Role, User
from projects.text import one_line


class Renderer(TemplatesSetting):
    form_template_name = "forms/form.html"
    field_template_name = "forms/field.html"


class LineField(forms.CharField):
    """One line of text, for a name or a title."""

    def to_python(self, value: Any) -> str:
        return one_line(super().to_python(value) or "")


def note_field(label: str, *, rows: int = 3, max_length: int = 4000, **kwargs: Any) -> forms.Field:
    widget = forms.Textarea(attrs={"rows": rows})
    return forms.CharField(label=label, max_length=max_length, widget=widget, **kwargs)


def posted(request: HttpRequest) -> dict[str, Any]:
    """The arguments that bind a form on POST, and leave it blank otherwise."""
    return {"data": request.POST, "files": request.FILES} if request.method == "POST" else {}


def posted_number(request: HttpRequest, name: str) -> int:
    """The version number in a hidden field, or 0, which is no version, if it is not there."""
    typed = request.POST.get(name, "")
    return int(typed) if typed.isdecimal() and len(typed) < 10 else 0


@contextmanager
def refusals_on(form: forms.BaseForm) -> Iterator[None]:
    """Shows a refusal as an error of the form, which keeps what was typed."""
    try:
        yield
    except Refused as refusal:
        form.add_error(refusal.field if refusal.field in form.fields else None, refusal.message)


class PersonField(forms.ModelChoiceField[User]):
    def __init__(self, **kwargs: Any) -> None:
        super().__init__(User.objects.none(), empty_label="Choose a person", **kwargs)

    def label_from_instance(self, obj: User) -> str:
        return f"{obj.name} ({obj.email})"


class ProjectForm(forms.Form):
    name = LineField(label="Project name", max_length=160)
    number = LineField(
        label="Project number",
        max_length=40,
        required=False,
        help_text="Printed in the title block of each sheet.",
    )
    units = forms.ChoiceField(
        label="Units shown",
        choices=Project._meta.get_field("units").choices or [],
        help_text="For pages and PDFs. Any input can still be typed in either system.",
    )


class OfficeRoleForm(forms.Form):
    office_role = forms.ChoiceField(
        label="Who else can open it",
        required=False,
        widget=forms.RadioSelect,
        choices=[
            ("", "Nobody: only the people named here"),
            *(Project._meta.get_field("office_role").choices or []),
        ],
    )


class RoleForm(forms.Form):
    role = forms.ChoiceField(choices=Role.choices, initial=Role.DESIGNER)


class ShareForm(RoleForm):
    person = PersonField()
    field_order = ["person", "role"]

    def __init__(self, project: Project, **kwargs: Any) -> None:
        super().__init__(**kwargs)
        self.candidates = project.office.members.filter(is_active=True).exclude(
            memberships__project=project
        )
        self.fields["person"].queryset = self.candidates  # type: ignore[attr-defined]
