"""The "New beam" page: a few numbers and a shape, or an example, or a copy."""

from dataclasses import dataclass
from functools import cache
from typing import Any
from uuid import UUID

from django import forms
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods

from beams import actions, drawings, examples
from beams.access import get_beam
from beams.designs.office import with_office_values
from beams.engine import InvalidDocument
from beams.engine.document import parse_part
from beams.engine.document.catalogue import root
from beams.engine.document.section import Section, standard_section
from beams.engine.units import System, kinds, worded
from beams.libraries.shelves import BUILT_IN, PROFILES, SECTIONS, Choice
from beams.models import Beam
from beams.workbench.draft import input_at, to_data, with_unit
from beams.workbench.starter import Brief, first_design, usual_spacing
from projects.access import Action, get_project, signed_in, visible_projects
from projects.errors import Refused
from projects.forms import refusals_on
from projects.models import Project, User

FIELD_OF = {
    "spans[0].length": "span",
    "bridge.spacing": "spacing",
    "bridge.girders": "girders",
    "girder.section": "shape",
}


def _typed(label: str, help: str) -> forms.CharField:
    """A field that the engine judges, so that its errors are the same as on the beam page."""
    widget = forms.TextInput(attrs={"autocomplete": "off"})
    return forms.CharField(label=label, help_text=help, widget=widget)


class BriefForm(forms.Form):
    span = _typed("Span", "Centre to centre of bearings.")
    spacing = _typed("Girder spacing", "Centre to centre.")
    girders = _typed("Number of girders", "Across the bridge.")
    profile = forms.ChoiceField(label="Profile", help_text="The specification and its options.")
    shape = forms.CharField(error_messages={"required": "Choose a shape."})

    def __init__(self, user: User, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        field, built_in = self.fields["profile"], PROFILES.built_in()
        assert isinstance(field, forms.ChoiceField)
        titles = {name: f"{name}: {data['title']}" for name, data in built_in.items()}
        field.choices = [
            (heading, [(key, titles.get(name, name)) for key, name in listed])
            for heading, listed in PROFILES.choices(user)
        ]


@dataclass(frozen=True)
class Shape:
    key: str
    name: str
    svg: str
    depth: str
    spacing: str  # the usual one, as the field would hold it


def _shape(key: str, section: Section, system: System) -> Shape:
    feet, inches = divmod(usual_spacing(section), 12)
    if system == "si":
        millimetres = -(-usual_spacing(section) * 25.4 // 10) * 10
        depth, spacing = f"{section.depth * 25.4:.0f} mm", f"{millimetres / 1000:g}"
    else:
        depth = f"{section.depth:.3g} in"
        spacing = f"{feet:g}'-{inches:g}\"" if inches else f"{feet:g}"
    # To one scale but for the largest, so that a family is seen to grow.
    height = round(min(max(section.depth, 30), 64))
    return Shape(key, section.name, drawings.thumbnail(section, 76, height), depth, spacing)


@cache
def _standard_shape(name: str, system: System) -> Shape:
    return _shape(BUILT_IN + name, standard_section(name), system)


def _shapes(user: User, system: System) -> list[tuple[str, list[Shape]]]:
    def drawn(choice: Choice) -> Shape:
        if choice.key.startswith(BUILT_IN):
            return _standard_shape(choice.name, system)
        return _shape(choice.key, Section.model_validate(SECTIONS.fetch(user, choice.key)), system)

    return [(family, list(map(drawn, listed))) for family, listed in SECTIONS.choices(user)]


@cache
def _examples() -> list[tuple[str, str]]:
    return [(name, examples.load_example(name).title) for name in examples.names()]


def _next_mark(project: Project) -> str:
    taken = set(project.beams.values_list("mark", flat=True))
    return next(mark for n in range(1, len(taken) + 2) if (mark := f"G{n}") not in taken)


def _design(user: User, project: Project, form: BriefForm) -> Beam | None:
    form.is_valid()
    given, system = form.cleaned_data, project.display_units
    if "shape" not in given or "profile" not in given:
        return None
    girders: Any = to_data(input_at(root(), "bridge.girders"), given.get("girders"), system)
    span, spacing = (with_unit(given.get(n, ""), kinds.SPAN, system) for n in ("span", "spacing"))
    with refusals_on(form):
        try:
            section = parse_part(Section, SECTIONS.fetch(user, given["shape"]))
            profile = PROFILES.fetch(user, given["profile"])
            document = first_design(Brief(span, spacing, girders, section, profile, system))
        except InvalidDocument as invalid:
            # The rest of the design follows from the brief, so its problems are only echoes.
            own = [problem for problem in invalid.problems if problem.path in FIELD_OF]
            blank = set(form.errors)
            for problem in own or invalid.problems:
                if FIELD_OF.get(problem.path) in blank:
                    continue
                label = "" if own else f"{problem.label}: "
                form.add_error(FIELD_OF.get(problem.path), label + worded(problem.message, system))
            return None
        if not form.errors:
            document = with_office_values(user, document)
            return actions.create_beam(user, project, _next_mark(project), document, "First design")
    return None


def _from_another(request: HttpRequest, user: User, project: Project) -> Beam:
    if (name := request.POST.get("example")) in examples.names():
        mark, document = actions.free_mark(project, name), examples.load_example(name)
        return actions.create_beam(user, project, mark, document, "From the example")
    try:
        source = UUID(request.POST.get("copy", ""))
    except ValueError:
        raise Refused("Choose an example, or a beam to copy.") from None
    return actions.copy_beam(user, get_beam(user, source), project=project)


@require_http_methods(["GET", "HEAD", "POST"])
def page(request: HttpRequest, project_id: UUID) -> HttpResponse:
    user = signed_in(request)
    project = get_project(user, project_id, Action.DESIGN)
    if {"example", "copy"} & request.POST.keys():
        return redirect(_from_another(request, user, project))
    system, shape = project.display_units, BUILT_IN + "BT-72"
    initial = {
        "span": "120" if system == "us" else "36",
        "spacing": _standard_shape("BT-72", system).spacing,
        "girders": "6",
        "shape": shape,
        "profile": BUILT_IN + "lrfd-10",
    }
    form = BriefForm(user, request.POST if request.method == "POST" else None, initial=initial)
    if form.is_bound and (beam := _design(user, project, form)):
        return redirect(beam)
    others = Beam.objects.filter(project__in=visible_projects(user), archived=False)
    context = {
        "project": project,
        "form": form,
        "unit": kinds.SPAN.unit(system).name,
        "shapes": _shapes(user, system),
        "examples": _examples(),
        "copies": others.order_by("project__name", "project_id", "mark").select_related("project"),
    }
    return render(request, "workbench/new_beam.html", context)
