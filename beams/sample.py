"""The project that a new office finds waiting."""

from typing import Any

from django.dispatch import receiver

from beams import examples
from beams.actions import create_beam, free_mark
from projects.actions import create_project
from projects.models import User
from projects.people.actions import first_account_created


@receiver(first_account_created)
def create_sample_project(user: User, **kwargs: Any) -> None:
    project = create_project(user, "Sample project")
    for name in examples.names():
        document = examples.load_example(name)
        create_beam(user, project, free_mark(project, name), document)
