"""What many draws show of a template: faults that stop it from being saved, and warnings for its author."""

import ast
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from html import unescape
from statistics import mean
from typing import NamedTuple

from engine.matrix import Matrix
from engine.poly import Poly
from engine.word import Word
from questions.bank import statement
from questions.bank.sheet import Sheet
from questions.bank.template import CourseNotation, Template
from questions.composed.kind import Composed
from questions.composed.parts import AnsweredPart, UsedPart
from questions.composed.syntax import called
from questions.display.plain import blocks_text
from questions.errors import ProblemError, quoted
from questions.marking.marker import Marker

ENOUGH_VARIANTS = 10
MOST_FOR_A_LAZY_SHEET = 0.5
# Fewer different draws than this say little of what always happens.
_EVIDENCE = 4
_LAZY_DRAWS = 6
_MANY_VALID = ("check_matrix", "generator_matrix", "null_space")


class Finding(NamedTuple):
    code: str
    message: str
    step: str = ""

    @property
    def is_serious(self) -> bool:
        """Whether marks would not mean much. The editor asks before it saves such a template."""
        return self.code in ("lazy", "few-variants", "unstated")


@dataclass(frozen=True)
class Report:
    draws: int = 0
    fault: ProblemError | None = None
    warnings: tuple[Finding, ...] = ()
    # The most that a sheet with no work in it earns, on average.
    lazy_score: float = 0

    @property
    def error(self) -> str:
        return str(self.fault or "")


def examine(template: Template, course_notation: CourseNotation, draws: int = 20) -> Report:
    try:
        problems = list(template.trial_draws(course_notation, draws))
        for problem in problems:
            template.check_against(problem)
    except ProblemError as error:
        return Report(fault=error.with_traceback(None))
    sheets = [Sheet(template, each) for each in {problem.digest: problem for problem in problems}.values()]
    lazy_name, lazy_score = _laziest(sheets[:_LAZY_DRAWS])
    warnings = [*_unreadable_formulas(sheets[0]), *_unstated(template, sheets)]
    if lazy_score > MOST_FOR_A_LAZY_SHEET:
        warnings.append(Finding("lazy", f"A student who {lazy_name} earns {lazy_score:.0%}."))
    if len(sheets) < min(len(problems), ENOUGH_VARIANTS):
        warnings += _few_variants(template, course_notation)
    warnings += _answers(template, sheets)
    if isinstance(kind := sheets[0].problem.kind, Composed):
        warnings += _of_composed(kind)
    return Report(len(problems), warnings=tuple(warnings), lazy_score=lazy_score)


def _unreadable_formulas(sheet: Sheet) -> Iterator[Finding]:
    pieces = [sheet.statement_html, *(each.prompt_html + each.model_answer_html for each in sheet.fields)]
    pieces += [html for field in sheet.fields for _, html in field.choices]
    pieces += [solved.working_html for solved in sheet.solution]
    for latex in dict.fromkeys(re.findall('class="unreadable-formula">([^<]*)', "".join(pieces))):
        message = (
            f"The LaTeX {quoted(unescape(latex))} cannot be typeset, so students see it as it was typed."
        )
        yield Finding("latex", message)


def _unstated(template: Template, sheets: Sequence[Sheet]) -> Iterator[Finding]:
    names = _unstated_let(template) if template.is_composed else _unstated_givens(template, sheets)
    if names:
        message = f"The statement has no placeholder for {', '.join(names)}. A student needs each one."
        yield Finding("unstated", message)


def _unstated_givens(template: Template, sheets: Sequence[Sheet]) -> list[str]:
    used = statement.used_placeholders(template.wording or "{{ wording }}")
    values = defaultdict(set)
    for sheet in sheets if "wording" not in used else []:
        for name, write in sheet.problem.given.writers.items():
            values[name].add(write(sheet.problem.kind.tex))
    return [name for name, seen in values.items() if len(seen) > 1 and name not in used]


def _unstated_let(template: Template) -> list[str]:
    """What is drawn and decides an answer, though nothing that the student sees depends on it."""
    question = template.question

    def behind(names: list[str]) -> set[str]:
        found, waiting = set(), list(names)
        while waiting:
            name = waiting.pop()
            if name in question.let and name not in found:
                found.add(name)
                waiting += question.let[name].names
        return found

    shown, decisive = list(question.files), []
    for wording in [question.wording, *(each for part in question.parts for each in part.shown_before())]:
        shown += [name for placeholder in wording.placeholders for name in placeholder.names]
    for part in question.parts:
        names = [name for expression in part.expressions() for name in expression.names]
        if isinstance(part, UsedPart) and "wording" in statement.used_placeholders(part.ask.text):
            shown += names
        # With `accept`, the key is only an example, and may rest on what is never shown.
        decisive += part.accept.names if isinstance(part, AnsweredPart) and part.accept else names
    return [name for name in sorted(behind(decisive) - behind(shown)) if question.let[name].is_random]


def _few_variants(template: Template, course_notation: CourseNotation) -> Iterator[Finding]:
    if template.few_variants:
        return
    count = template.pool_size(course_notation)
    if count and count < ENOUGH_VARIANTS:
        problems = "is only one problem" if count == 1 else f"are only {count} different problems"
        yield Finding("few-variants", f"There {problems}, so students can share their answers.")


def _laziest(sheets: Sequence[Sheet]) -> tuple[str, float]:
    """The way of answering with no work that earns most."""
    scores = defaultdict(list)
    for sheet in sheets:
        total = sum(sheet.weights.values())
        weights = {name: sheet.weights[name] for name in sheet.machine_steps}
        for name, answers in _lazy_sheets(sheet):
            marks = Marker(sheet.problem, answers, weights).marks
            scores[name].append(sum(mark.credit * mark.weight for mark in marks.values()) / total)
    means = {name: mean(each) for name, each in scores.items()}
    return max(means.items(), key=lambda pair: pair[1])


def _lazy_sheets(sheet: Sheet) -> Iterator[tuple[str, dict[str, str]]]:
    problem, key = sheet.problem, sheet.key

    def first_readable(name: str, texts: Sequence[str]) -> str:
        readable = (text for text in texts if _is_readable(sheet, name, text))
        return next(readable, "")

    zeros = {name: ["no", re.sub(r"[^\s,;(){}]+", _zeroed, text), "0"] for name, text in key.items()}
    yield "answers zero or no throughout", {name: first_readable(name, zeros[name]) for name in key}
    refusals = ["none exists", "undecodable", "none", "yes"]
    yield (
        "answers yes, none or undecodable throughout",
        {name: first_readable(name, refusals) for name in key},
    )
    copied = {}
    for name in key:
        like = type(problem.key.value(name))
        stated = [each for each in problem.kind.stated(name) if type(each) is like]
        if like in (Word, Poly, Matrix):
            copied[name] = first_readable(name, [problem.text(name, each) for each in stated[:5]])
    yield "copies out the question", copied


def _zeroed(match: re.Match[str]) -> str:
    return "0" * len(match[0]) if match[0].isdigit() else "0"


def _is_readable(sheet: Sheet, name: str, text: str) -> bool:
    try:
        sheet.problem.read(name, text)
    except ValueError:
        return False
    return True


def _answers(template: Template, sheets: Sequence[Sheet]) -> Iterator[Finding]:
    keys = [sheet.key for sheet in sheets]
    printed = [_printed(sheet) for sheet in sheets]
    for name in keys[0]:
        if name in template.same_answer or not all(name in key for key in keys):
            continue
        label, answers = sheets[0].problem.steps[name].label, [key[name] for key in keys]
        if len(set(answers)) == 1 and len(sheets) >= _EVIDENCE:
            message = (
                f"“{label}” has the same answer, {quoted(answers[0])}, in all {len(sheets)} variants tried."
            )
            yield Finding("same-answer", message, name)
        elif _is_given_away(sheets, name, printed):
            yield Finding("given-away", f"The wording prints the answer to “{label}”.", name)


def _is_given_away(sheets: Sequence[Sheet], name: str, printed: Sequence[str]) -> bool:
    """A short answer turns up by chance, or among all the candidates, so it must follow its own variant."""
    if not all(_is_printed(sheet, name, text) for sheet, text in zip(sheets, printed, strict=True)):
        return False
    answers = [sheet.key[name] for sheet in sheets]
    if min(map(len, answers)) > 4:
        return True
    strays = [
        _is_printed(sheet, name, printed[index - 1])
        for index, sheet in enumerate(sheets)
        if answers[index] != answers[index - 1]
    ]
    return len(set(answers)) >= 3 and mean(strays) < 0.3


def _printed(sheet: Sheet) -> str:
    problem = sheet.problem
    blocks = statement.statement(problem, sheet.template.own_wording)
    prompts = [sheet.template.prompts.get(name) or statement.prompt(problem, name) for name in sheet.weights]
    return blocks_text([block for block in [*blocks, *prompts] if isinstance(block, str)])


def _is_printed(sheet: Sheet, name: str, text: str) -> bool:
    problem = sheet.problem
    if problem.types[name].choices() or sheet.key[name] in ("none exists", "undecodable"):
        return False
    answer = blocks_text([f"${problem.latex(name, problem.key.value(name))}$"]).strip()
    return bool(re.search(rf"(?<![\w^_/.])(?<![-+] ){re.escape(answer)}(?![\w^/]|\.[0-9]| [-+])", text))


def _of_composed(kind: Composed) -> Iterator[Finding]:
    for part in kind.question.parts:
        if not isinstance(part, AnsweredPart) or part.accept or not isinstance(part.answer.root, ast.Call):
            continue
        if called(part.answer.root) in _MANY_VALID:
            keyword = "generator" if called(part.answer.root) == "generator_matrix" else "check"
            message = (
                f"“{part.label}” takes only this one matrix, though a code has many. "
                f"To take any, give it a test such as code({keyword}={part.name}) == C."
            )
            yield Finding("one-of-many", message, part.name)
    whole = kind.question.budget()
    if kind.spent.work < whole.work / 2:
        message = (
            "The key takes over half the work that is allowed, so a student's own values may take too much."
        )
        yield Finding("heavy", message)
