from typing import Any, cast

from django import forms

from grader.assignments.models import AssignedQuestion, Assignment
from grader.assignments.services import assignments
from grader.assignments.services.extensions import MOST_DAYS
from grader.courses.models import Course, Enrollment

POOL_NAMES = "ABCDEFGH"


class MomentField(forms.DateTimeField):
    widget = forms.DateTimeInput({"type": "datetime-local"}, format="%Y-%m-%dT%H:%M")

    def clean(self, value: Any) -> Any:
        moment = super().clean(value)
        if moment and not 2000 <= moment.year <= 2200:
            raise forms.ValidationError("Check the year.")
        return moment


class PercentField(forms.FloatField):
    """Typed as a percentage, and stored as a share."""

    def __init__(self, **options: Any) -> None:
        super().__init__(min_value=0, max_value=100, **options)

    def prepare_value(self, value: Any) -> Any:
        return f"{value * 100:.10g}" if isinstance(value, float) else value

    def clean(self, value: Any) -> Any:
        return value if self.disabled else super().clean(value) / 100


class AssignmentForm(forms.ModelForm):
    late_credit = PercentField(label="Late work earns (%)", help_text="Between the due and closing times.")
    follow_through = PercentField(
        label="Follow-through earns (%)",
        help_text="For a step that is wrong only because it carries on from the student's own slip.",
    )

    class Meta:
        model = Assignment
        fields = (
            *("title", "instructions", "is_practice", "opens_at", "due_at", "closes_at", "late_credit"),
            *("time_limit", "tries", "counted", "follow_through", "final_only"),
            *("feedback", "full_feedback", "solutions"),
        )
        field_classes = dict.fromkeys(("opens_at", "due_at", "closes_at"), MomentField)
        widgets = {"instructions": forms.Textarea({"rows": 3})}
        labels = {
            "is_practice": "This is practice",
            "opens_at": "Opens",
            "due_at": "Due",
            "closes_at": "Closes",
            "counted": "What counts",
            "final_only": "Ask for the final answer only",
            "feedback": "While tries remain, students see",
            "full_feedback": "Every verdict shows",
            "solutions": "Worked solutions show",
        }
        help_texts = {
            "instructions": "Optional. Markdown, with LaTeX between dollar signs.",
            "solutions": "A question takes no more answers from a student who has seen its solution.",
        }

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.is_locked = bool(self.instance.pk) and assignments.has_graded_work(self.instance)
        for name in (*assignments.SCORING_FIELDS, "is_practice") if self.is_locked else ():
            self.fields[name].disabled = True


class PlacingForm(forms.Form):
    position = forms.IntegerField(min_value=0, max_value=1000)
    points = forms.FloatField(min_value=0, max_value=1000)
    pool = forms.ChoiceField(required=False)

    def __init__(self, question: AssignedQuestion, data: Any, is_locked: bool) -> None:
        pool = question.pool.name if question.pool else ""
        initial = {"position": question.position, "points": f"{question.points:g}", "pool": pool}
        super().__init__(data, prefix=str(question.pk), initial=initial)
        self.question = question
        names = sorted({*POOL_NAMES, pool} - {""})
        self.fields["pool"] = forms.ChoiceField(
            required=False, choices=[("", "Everyone"), *((name, f"Pool {name}") for name in names)]
        )
        for name, field in self.fields.items():
            field.disabled = is_locked
            field.widget.attrs["aria-label"] = f"{name.capitalize()} of {question.title}"


class DrawsForm(forms.Form):
    def __init__(self, assignment: Assignment, data: Any, is_locked: bool) -> None:
        super().__init__(data, prefix="draw")
        for pool in assignment.pools.prefetch_related("questions"):
            self.fields[pool.name] = forms.IntegerField(
                label=f"Questions drawn from the {len(pool.questions.all())} in pool {pool.name}",
                initial=pool.draw,
                min_value=1,
                disabled=is_locked,
            )


class WeightsForm(forms.Form):
    def __init__(self, question: AssignedQuestion, data: Any) -> None:
        super().__init__(data)
        labels = assignments.step_labels(question)
        for name, weight in assignments.step_weights(question).items():
            self.fields[name] = forms.FloatField(
                label=labels.get(name, name),
                initial=f"{weight:g}",
                min_value=0,
                max_value=assignments.HEAVIEST,
            )


class StudentField(forms.ModelChoiceField):
    def label_from_instance(self, obj: Any) -> str:
        detail = obj.student_id or obj.contact
        return f"{obj.name} ({detail})" if detail else obj.name


class ExtensionForm(forms.Form):
    enrollment = StudentField(Enrollment.objects.none(), label="Student", empty_label="Choose a student")
    days = forms.IntegerField(
        required=False,
        min_value=1,
        max_value=MOST_DAYS,
        label="Extra days",
        help_text="Moves the due and closing times, and keeps the hour across a clock change.",
    )
    due_at = MomentField(required=False, label="Or a new due time")
    closes_at = MomentField(required=False, label="New closing time")
    extra_minutes = forms.IntegerField(required=False, min_value=0, help_text="Added to the time limit.")
    extra_tries = forms.IntegerField(required=False, min_value=0, help_text="For each question.")
    reason = forms.CharField(required=False, max_length=500, help_text="Only staff see this.")

    def __init__(self, course: Course, data: Any) -> None:
        super().__init__(data)
        cast(StudentField, self.fields["enrollment"]).queryset = course.enrollments.students()


class ReadyCourseForm(forms.Form):
    first_due = MomentField(label="The first assignment is due", help_text="The others follow a week apart.")
