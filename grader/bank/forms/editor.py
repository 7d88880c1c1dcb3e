"""The form that edits a template of any kind."""

import re
from typing import Any

from django import forms
from django.core.exceptions import ValidationError

from grader.bank import samples
from grader.bank.forms.fields import RubricField, given_fields, text_field
from grader.bank.services.templates import LONGEST_TITLE
from grader.courses.models import Course
from questions.sheet import DIFFICULTIES, SETTINGS, TOPICS, Notation, ProblemError, Template, kind_named


def _weight_field(label: str, initial: float | None = None) -> forms.Field:
    return forms.FloatField(label=label, initial=initial, required=False, min_value=0, max_value=1000)


class TemplateForm(forms.Form):
    title = forms.CharField(max_length=LONGEST_TITLE)
    topic = forms.ChoiceField(choices=TOPICS)
    difficulty = forms.ChoiceField(choices=DIFFICULTIES)
    wording = text_field(
        "Statement",
        "Markdown, with LaTeX between dollar signs. {{ wording }} is the kind's own statement, "
        "and the sample lists the other placeholders.",
        rows=5,
    )
    power_table = forms.BooleanField(label="Show the field's power table, where it has one", required=False)
    source = forms.ChoiceField(
        label="Each student gets",
        widget=forms.RadioSelect,
        choices={"drawn": "A problem drawn at random", "pinned": "One exact problem"},
    )
    written_prompt = text_field(
        "Prompt", "A proof or a reason, marked by hand. Leave it empty for none.", rows=2
    )
    written_weight = _weight_field("Weight beside the steps")
    rubric = RubricField()

    def __init__(self, course: Course, base: Template, data: Any = None) -> None:
        written = base.written
        initial = vars(base) | {
            "wording": base.wording or "{{ wording }}",
            "source": "pinned" if base.given else "drawn",
            "written_prompt": written and written.prompt,
            "written_weight": written.weight if written else 1,
            "rubric": written and written.rubric,
        }
        super().__init__(data, initial=initial)
        self.course, self.base, self.template = course, base, base
        self.kind = kind_named(base.kind)
        self.usual_steps = {step.name: step.weight for step in self.kind.steps if not step.extra}
        self.fields.update(given_fields(self.kind, base.given, self.data))
        self._add_options()
        self._add_steps()
        self._add_notation()

    def _add_options(self) -> None:
        for name, option in self.kind.options.items():
            initial = self.base.options.get(name, option.default)
            self.fields[f"option-{name}"] = text_field(name, re.sub("`(.*?)`", r"“\1”", option.help), initial)
        for name, text in self.base.options.items():
            self.fields.setdefault(f"option-{name}", text_field(name, "This given is fixed.", text))

    def _add_steps(self) -> None:
        asked = self.base.steps or self.usual_steps
        for step in self.kind.steps:
            self.fields[f"ask-{step.name}"] = forms.BooleanField(
                label=step.label, required=False, initial=step.name in asked
            )
            weight = asked.get(step.name, step.weight)
            self.fields[f"weight-{step.name}"] = _weight_field(f"Weight of {step.label}", weight)

    def _add_notation(self) -> None:
        usual = Notation.from_data(self.course.notation)
        for key, setting in SETTINGS.items():
            own, inherited = self.base.notation.get(key, ""), getattr(usual, key)
            choices = {own: own, "": f"As the course ({inherited})"} | setting.choices
            self.fields[f"notation-{key}"] = forms.ChoiceField(
                label=setting.label,
                choices=sorted(choices.items(), key=lambda pair: bool(pair[0])),
                initial=own,
                required=False,
            )

    def option_fields(self) -> list[forms.BoundField]:
        return self._bound("option")

    def given_fields(self) -> list[forms.BoundField]:
        return self._bound("given|nested")

    def notation_fields(self) -> list[forms.BoundField]:
        return self._bound("notation")

    def step_fields(self) -> list[tuple[forms.BoundField, forms.BoundField]]:
        return list(zip(self._bound("ask"), self._bound("weight"), strict=True))

    def sample(self, seed: str) -> samples.Sample:
        """A variant of the template as the form now has it, or what stands in the way."""
        if self.is_bound and not self.is_valid():
            name, errors = next(iter(self.errors.items()))
            return samples.Sample(
                seed, error=f"{self[name].label}: {errors[0]}" if name in self.fields else str(errors[0])
            )
        return samples.draw(self.course, self.template, seed)

    def clean(self) -> None:
        if self.errors:
            return
        values = self.cleaned_data
        data = {name: values[name] for name in ("title", "topic", "difficulty", "power_table")} | {
            "kind": self.kind.name,
            "slug": self.base.slug,
            "wording": "" if values["wording"] == "{{ wording }}" else values["wording"],
            "options": self._options(),
            "given": self._given(),
            "notation": {key: value for key, value in self._values("notation").items() if value},
            "steps": self._steps(),
            "written": self._written(),
        }
        try:
            self.template = Template.from_data(data)
        except ProblemError as error:
            raise ValidationError(str(error)) from error

    def _options(self) -> dict[str, str]:
        usual = {name: option.default for name, option in self.kind.options.items()}
        return {
            name: text
            for name, text in self._values("option").items()
            if text != usual.get(name, "") or (name in usual and name in self.base.options)
        }

    def _given(self) -> dict[str, Any]:
        if self.cleaned_data["source"] != "pinned":
            return {}
        given = {name: value for name, value in self._values("given|nested").items() if value}
        # Until some are typed the sample stays a random one, which can then be pinned.
        if not given and self.data.get("action") == "save":
            raise ValidationError("Type the givens of the problem, or pin the sample.")
        return given

    def _steps(self) -> dict[str, float]:
        weights = self._values("weight")
        steps = {name: weights[name] for name, is_asked in self._values("ask").items() if is_asked}
        if not steps:
            raise ValidationError("Ask at least one step.")
        if missing := [f"weight-{name}" for name, weight in steps.items() if weight is None]:
            raise ValidationError(dict.fromkeys(missing, "Give a weight."))
        return {} if steps == self.usual_steps and not self.base.steps else steps

    def _written(self) -> dict[str, Any] | None:
        prompt, weight, rubric = (
            self.cleaned_data[name] for name in ("written_prompt", "written_weight", "rubric")
        )
        return {"prompt": prompt, "weight": weight, "rubric": rubric} if prompt or rubric else None

    def _bound(self, group: str) -> list[forms.BoundField]:
        return [self[name] for name in self.fields if re.match(f"({group})-", name)]

    def _values(self, group: str) -> dict[str, Any]:
        return {field.name.partition("-")[2]: self.cleaned_data[field.name] for field in self._bound(group)}
