"""The form that edits a template of a built-in kind."""

from typing import Any

from django import forms
from django.core.exceptions import ValidationError

from grader.bank.forms.base import DetailsForm, without_empty
from grader.bank.forms.fields import RubricField, given_fields, option_field, text_field
from grader.courses.models import Course
from questions.sheet import Template, kind_named


def _weight_field(label: str, initial: float | None = None) -> forms.Field:
    return forms.FloatField(label=label, initial=initial, required=False, min_value=0, max_value=1000)


class TemplateForm(DetailsForm):
    page = "bank/edit_built_in.html"

    wording = text_field(
        "Statement",
        "Markdown, with LaTeX between dollar signs. {{ wording }} is the kind's own statement, "
        "and the sample lists the other placeholders.",
        rows=5,
    )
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
        super().__init__(course, base, data)
        written = base.written
        shown = {
            "wording": base.wording or "{{ wording }}",
            "source": "pinned" if base.given else "drawn",
            "written_prompt": written and written.prompt,
            "written_weight": written.weight if written else 1,
            "rubric": RubricField.shown(written.to_data()["rubric"] if written else ""),
        }
        self.initial.update(shown)
        self.kind = kind_named(base.kind)
        self.kind_title = self.kind.title
        self.usual_steps = {step.name: step.weight for step in self.kind.steps if not step.extra}
        self.fields.update(given_fields(self.kind, base.given, self.data))
        self._add_options()
        self._add_steps()

    def _add_options(self) -> None:
        usual = {name: option.default for name, option in self.kind.options.items()}
        for name, text in (usual | self.base.options).items():
            self.fields[f"option-{name}"] = option_field(self.kind, name)
            self.initial[f"option-{name}"] = text

    def _add_steps(self) -> None:
        asked = self.base.steps or self.usual_steps
        for step in self.kind.steps:
            self.fields[f"ask-{step.name}"] = forms.BooleanField(
                label=step.label, required=False, initial=step.name in asked
            )
            weight = asked.get(step.name, step.weight)
            self.fields[f"weight-{step.name}"] = _weight_field(f"Weight of {step.label}", weight)
            prompt = self.base.prompts.get(step.name, "")
            self.fields[f"prompt-{step.name}"] = text_field(step.label, initial=prompt)

    def option_fields(self) -> list[forms.BoundField]:
        return self.fields_of("option")

    def given_fields(self) -> list[forms.BoundField]:
        return self.fields_of("given|nested")

    def prompt_fields(self) -> list[forms.BoundField]:
        return self.fields_of("prompt")

    def step_fields(self) -> list[tuple[forms.BoundField, forms.BoundField]]:
        return list(zip(self.fields_of("ask"), self.fields_of("weight"), strict=True))

    def document(self) -> dict[str, Any]:
        wording = self.cleaned_data["wording"]
        return super().document() | {
            "wording": "" if wording == "{{ wording }}" else wording,
            "options": self._options(),
            "given": self._given(),
            "steps": self._steps(),
            "prompts": without_empty(self.values_of("prompt")),
            "written": self._written(),
        }

    def _options(self) -> dict[str, str]:
        usual = {name: option.default for name, option in self.kind.options.items()}
        return {
            name: text
            for name, text in self.values_of("option").items()
            if text != usual.get(name, "") or (name in usual and name in self.base.options)
        }

    def _given(self) -> dict[str, Any]:
        if self.cleaned_data["source"] != "pinned":
            return {}
        given = {name: value for name, value in self.values_of("given|nested").items() if value}
        # Until some are typed the sample stays a random one, which can then be pinned.
        if not given and self.data.get("action") == "save":
            raise ValidationError("Type the givens of the problem, or pin the sample.")
        return given

    def _steps(self) -> dict[str, float]:
        weights = self.values_of("weight")
        steps = {name: weights[name] for name, is_asked in self.values_of("ask").items() if is_asked}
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
