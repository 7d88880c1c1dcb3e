from grader.lti.models.courses import Context, Identity, Launch, Member
from grader.lti.models.outbox import Column, Delivery
from grader.lti.models.platforms import Key, Platform, RegistrationLink

__all__ = [
    "Column",
    "Context",
    "Delivery",
    "Identity",
    "Key",
    "Launch",
    "Member",
    "Platform",
    "RegistrationLink",
]
