"""Changes to a project and to who shares it. Each checks access and writes the activity log."""

from django.db import transaction
from django.http import Http404

from projects.access import Action, require
from projects.errors import Refused
from projects.models import Activity, Membership, Project, Role, User


def log(project: Project, actor: User, text: str, path: str = "") -> None:
    Activity.objects.create(project=project, actor=actor, text=text, path=path)


@transaction.atomic
def create_project(user: User, name: str, number: str = "", units: str = "us") -> Project:
    project = Project.objects.create(office=user.office, name=name, number=number, units=units)
    Membership.objects.create(project=project, user=user, role=Role.OWNER)
    log(project, user, "created the project")
    return project


@transaction.atomic
def update_project(user: User, project: Project, name: str, number: str, units: str) -> None:
    project.lock()
    require(user, project, Action.MANAGE)
    for field, new in (("name", name), ("number", number), ("units", units)):
        if (old := getattr(project, field)) != new:
            setattr(project, field, new)
            log(project, user, f"changed the project's {field} from “{old}” to “{new}”")
    project.save()


@transaction.atomic
def set_office_role(user: User, project: Project, role: str) -> None:
    """Opens the project to the whole office as viewers or designers, or closes it with ""."""
    project.lock()
    require(user, project, Action.MANAGE)
    if role != project.office_role:
        project.office_role = role
        project.save()
        opened = f"opened the project to everyone in the office as {role}s"
        log(project, user, opened if role else "closed the project to all but its named people")


@transaction.atomic
def share(user: User, project: Project, person: User, role: str) -> None:
    """Gives `person` a role in the project, in place of any that they had."""
    project.lock()
    require(user, project, Action.MANAGE)
    if not project.office.members.filter(id=person.id, is_active=True).exists():
        raise Http404
    if role != Role.OWNER:
        _keep_an_owner(project, person)
    if not project.memberships.filter(user=person, role=role).exists():
        project.memberships.update_or_create(user=person, defaults={"role": role})
        log(project, user, f"gave {person.name} the role of {role}")


@transaction.atomic
def unshare(user: User, project: Project, person: User) -> None:
    project.lock()
    require(user, project, Action.MANAGE)
    _keep_an_owner(project, person)
    if project.memberships.filter(user=person).delete()[0]:
        log(project, user, f"removed {person.name} from the project")


def has_other_owner(project: Project, person: User) -> bool:
    return project.memberships.filter(role=Role.OWNER).exclude(user=person).exists()


def _keep_an_owner(project: Project, leaving: User) -> None:
    if not has_other_owner(project, leaving):
        raise Refused("A project needs an owner. Make someone else an owner first.")
