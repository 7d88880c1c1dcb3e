"""The face of `questions`. Apart from the template model, the service imports nothing else of it."""

from questions.bank.checks import Finding, Report, examine
from questions.bank.conversion import as_composed
from questions.bank.files.batch import draw_problems, mark_problem, solve_problem
from questions.bank.files.documents import dump, load
from questions.bank.library import ready_course, ready_courses, shipped_templates, starter
from questions.bank.problems import all_kinds, kind_named, read_problem, shown_values
from questions.bank.revisions import carried_over, changes_marking, has_same_variants
from questions.bank.search import most_alike, ranked
from questions.bank.sheet import WRITTEN, Field, Reading, Received, Sheet, Solved
from questions.bank.template import DIFFICULTIES, TEACHING_ORDER, TOPICS, Template, WrittenPart
from questions.calculator import Calculation, calculate
from questions.composed.errors import AuthorError
from questions.composed.function import all_functions
from questions.display.markup import markdown_html, typed_html
from questions.errors import ProblemError, quoted
from questions.given import check_moduli
from questions.kind import Kind
from questions.marking.path import Path
from questions.marking.results import Verdict, weighted_mean
from questions.notation import KEYS, SETTINGS, Notation
from questions.plain_data import flattened
from questions.problem import Problem, digest_of
from questions.reading import is_blank

__all__ = [
    "DIFFICULTIES",
    "KEYS",
    "SETTINGS",
    "TEACHING_ORDER",
    "TOPICS",
    "WRITTEN",
    "AuthorError",
    "Calculation",
    "Field",
    "Finding",
    "Kind",
    "Notation",
    "Path",
    "Problem",
    "ProblemError",
    "Reading",
    "Received",
    "Report",
    "Sheet",
    "Solved",
    "Template",
    "Verdict",
    "WrittenPart",
    "all_functions",
    "all_kinds",
    "as_composed",
    "calculate",
    "carried_over",
    "changes_marking",
    "check_moduli",
    "digest_of",
    "draw_problems",
    "dump",
    "examine",
    "flattened",
    "has_same_variants",
    "is_blank",
    "kind_named",
    "load",
    "mark_problem",
    "markdown_html",
    "most_alike",
    "quoted",
    "ranked",
    "read_problem",
    "ready_course",
    "ready_courses",
    "shipped_templates",
    "shown_values",
    "solve_problem",
    "starter",
    "typed_html",
    "weighted_mean",
]
