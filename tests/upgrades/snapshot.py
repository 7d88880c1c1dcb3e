"""What students must find unchanged after any upgrade."""

from grader.assignments.models import Grade, Submission, Variant


def snapshot():
    return {
        "variants": [
            {"id": variant.pk, "problem": variant.problem, "key": variant.sheet.key}
            for variant in Variant.objects.order_by("pk")
        ],
        "submissions": [
            {
                "id": each.pk,
                "answers": {step: text for step, text in each.answers.items() if step != "written"},
                "received_at": each.received_at.isoformat(),
                "score": each.current.score,
            }
            for each in Submission.objects.order_by("pk")
        ],
        "grades": list(Grade.objects.order_by("pk").values("assignment", "enrollment", "points", "out_of")),
    }
