"""What a platform's refusal of one score means, in words that tell an instructor what to do."""

from grader.lti.client import Rejected
from grader.lti.models import Platform

# Any other status would meet the next student's score too.
ABOUT_ONE_SCORE = (400, 404, 409, 410, 412, 422, 500)

_BY_PHRASE = {
    "unpublished": "The assignment is not published in the LMS. Publish it there.",
    "not a student": "The LMS does not have this person as a student of the course.",
    "concluded": "The course has ended in the LMS, which takes no more grades for it.",
    "grading period": "The grading period is closed in the LMS.",
}
_MOODLE = {
    400: "Moodle does not grade this person. They may not be a student there.",
    500: "Moodle would not save it, most likely because the grade or its column is locked. Unlock it there.",
}


def explain(platform: Platform, refusal: Rejected) -> str:
    for phrase, words in _BY_PHRASE.items():
        if phrase in str(refusal).lower():
            return words
    if platform.is_moodle and refusal.status in _MOODLE:
        return _MOODLE[refusal.status]
    return str(refusal)


def is_out_of_attempts(refusal: Rejected) -> bool:
    return refusal.status == 422 and "allowed attempts" in str(refusal)
