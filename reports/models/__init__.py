from reports.models.seals import Licence, SealedDocument, Sealing, SigningIdentity
from reports.models.sets import Comment, Decision, Report, ReviewSet, SetItem

__all__ = [
    "Comment",
    "Decision",
    "Licence",
    "Report",
    "ReviewSet",
    "SealedDocument",
    "Sealing",
    "SetItem",
    "SigningIdentity",
]
