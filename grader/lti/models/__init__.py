from grader.lti.models.courses import Context, ErasedSubject, Identity, Launch, Member
from grader.lti.models.outbox import Column, Delivery
from grader.lti.models.platforms import Key, Platform, RegistrationLink

__all__ = [
    "Column",
    "Context",
    "Delivery",
    "ErasedSubject",
    "Identity",
    "Key",
    "Launch",
    "Member",
    "Platform",
    "RegistrationLink",
]
