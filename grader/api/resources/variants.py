from typing import Any

from django.core.exceptions import ValidationError
from django.db.models import QuerySet
from rest_framework.decorators import action
from rest_framework.exceptions import PermissionDenied

from grader.api.resource import MEMBER, STUDENT, Resource, listing, named, operation
from grader.api.resources import reach
from grader.api.resources.grades import WorkFilters
from grader.api.resources.variant_shapes import (
    Answers,
    Readings,
    Solution,
    VariantChoice,
    VariantSerializer,
    VariantSummary,
)
from grader.api.shapes import Id
from grader.assignments.models import Variant
from grader.assignments.policy import standing_of
from grader.assignments.services import solutions, variants
from grader.assignments.services.drafts import save_draft
from grader.assignments.services.submissions import asked_steps
from grader.assignments.step_rows import reading_of
from grader.assignments.views.typed import stamp_of
from questions.sheet import Reading


class VariantFilters(WorkFilters):
    assignment = Id(source="question__assignment")
    question = Id()


def checked_answers(variant: Variant, body: dict[str, Any]) -> dict[str, str]:
    if body.get("stamp") and body["stamp"] != stamp_of(variant):
        raise ValidationError("This question has been given new numbers. Read it again.", code="conflict")
    answers, asked = body.get("answers", {}), asked_steps(variant)
    if unknown := [step for step in answers if step not in asked]:
        raise ValidationError({f"answers.{step}": f"The steps are {', '.join(asked)}." for step in unknown})
    return answers


class Variants(Resource):
    def rows(self) -> QuerySet[Variant]:
        return reach.variants(self.viewer, questions__variants=self.kwargs["id"])

    @listing(MEMBER, VariantSummary, VariantFilters)
    def list(self, filters: dict[str, Any]) -> Any:
        """List the variants that have been drawn."""
        return reach.variants(self.viewer).filter(**filters)

    @operation(STUDENT, VariantChoice, VariantSerializer)
    def create(self, body: dict[str, Any]) -> Variant:
        """Get the student's variant of a question.

        It is drawn the first time, and is the same after that.
        """
        question = named(
            reach.questions(self.viewer, questions=body["question"]), "question", body["question"]
        )
        return variants.variant_for(question, self.viewer)

    @operation(MEMBER, gives=VariantSerializer)
    def retrieve(self) -> Variant:
        """Read a variant."""
        return self.row()

    @action(["PUT"], detail=True)
    @operation(STUDENT, Answers, Readings)
    def draft(self, body: dict[str, Any]) -> Any:
        """Save a draft, and see how each answer reads.

        Nothing is marked, and no try is used.
        """
        variant = self.row()
        answers = checked_answers(variant, body)
        save_draft(variant, answers, body.get("written", ""))
        blank = Reading(is_blank=True)
        return {
            "readings": {step: reading_of(variant, step, text) or blank for step, text in answers.items()}
        }

    @action(["GET"], detail=True)
    @operation(MEMBER, gives=Solution)
    def solution(self) -> Variant:
        """Read the worked solution.

        A student gets it only once the assignment releases it, and the variant then takes no more answers.
        """
        variant = self.row()
        if not (self.viewer.is_staff or solutions.reveal(standing_of(variant))):
            raise PermissionDenied("The solution is not open yet.")
        return variant

    @action(["POST"], detail=True, url_path="give-up")
    @operation(STUDENT, gives=VariantSerializer)
    def give_up(self) -> Variant:
        """Trade the remaining tries for the solution, where the assignment allows it."""
        variant = self.row()
        solutions.give_up(variant)
        return variant

    @action(["POST"], detail=True)
    @operation(STUDENT, gives=VariantSerializer)
    def next(self) -> Variant:
        """Get the practice variant that follows this one."""
        variant = self.row()
        return variants.next_practice(variant.question, self.viewer, after=variant.round)
