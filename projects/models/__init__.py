from projects.models.base import Permanent, Record
from projects.models.jobs import Job
from projects.models.people import Invitation, Office, PersonalToken, User
from projects.models.projects import Activity, Membership, Project, Role

__all__ = [
    "Activity",
    "Invitation",
    "Job",
    "Membership",
    "Office",
    "Permanent",
    "PersonalToken",
    "Project",
    "Record",
    "Role",
    "User",
]
