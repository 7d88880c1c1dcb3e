from collections.abc import Iterator, Sequence

from engine.fields import GF
from engine.multiplier import BilinearForm, product_formulas
from questions.answers import AFormula, Formula, ListOf
from questions.display.blocks import Block, Table
from questions.given import Given
from questions.kind import Option, field_options
from questions.kinds.arithmetic.fields import InField
from questions.step import step


class Multiplier(InField):
    """Derive the formulas that a circuit computes to multiply two elements, coefficient by coefficient."""

    name = "field.multiplier"
    title = "Design a field multiplier"
    givens = "field"
    options = field_options("8|16") | {"modulus": Option("any", InField.options["modulus"].help)}
    varies_modulus = True

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.m = self.field.m
        variables = tuple(f"{letter}{index}" for letter in "ab" for index in range(self.m))
        self.formula_type = AFormula(GF(self.field.p), variables, expanded=False)

    def wording(self) -> Iterator[Block]:
        a, b, c = (
            " + ".join(f"{letter}_{{{i}}}{self.tex.power(self.symbol, i) * (i > 0)}" for i in range(self.m))
            for letter in "abc"
        )
        yield f"A circuit is to multiply in {self.phrase}. With coefficients modulo {self.field.p},"
        yield f"$$({a})({b}) = {c}.$$"

    def _terms_of_degree(self, degree: int) -> Formula:
        return _formula({(i, degree - i): 1 for i in range(self.m) if 0 <= degree - i < self.m})

    @step(
        "Formulas",
        lambda self: ListOf(self.formula_type, self.m, indices=range(self.m)),
        "Give each $c_i$ in terms of the $a_i$ and $b_i$, in order from $c_0$.",
        hint="Multiply out, collect each power of the root, and reduce the high powers by the modulus.",
    )
    def formulas(self) -> list[Formula]:
        return [_formula(form) for form in product_formulas(self.field)]

    @formulas.mistake(
        "high powers dropped", "High powers do not vanish. The modulus says what to put for them."
    )
    def _truncated(self) -> list[Formula]:
        return [self._terms_of_degree(degree) for degree in range(self.m)]

    @formulas.mistake(
        "high powers wrapped round", "The first power that is too high is not 1. Use the modulus."
    )
    def _wrapped(self) -> list[Formula]:
        return [{**self._terms_of_degree(i), **self._terms_of_degree(i + self.m)} for i in range(self.m)]

    @formulas.working
    def _collecting(self, formulas: list[Formula]) -> Iterator[Block]:
        yield f"Multiply out, collect each power of ${self.symbol}$, and reduce the power by the modulus."
        rows = [
            [
                f"${self.formula_type.write(self._terms_of_degree(degree), self.tex)}$",
                f"${self.tex.power(self.symbol, degree)}$",
                f"${self.tex.element(self.field.root**degree, 'polynomial')}$",
            ]
            for degree in range(2 * self.m - 1)
        ]
        yield Table(["Coefficient", "Power", "Reduced"], rows)
        yield f"Each coefficient then adds to $c_i$ as often as ${self.symbol}^i$ appears in its row."
        for i, formula in enumerate(formulas):
            yield f"$c_{{{i}}} = {self.formula_type.write(formula, self.tex)}$"

    @formulas.opening
    def _start_formulas(self) -> str:
        return (
            f"The modulus gives ${self.tex.power(self.symbol, self.m)} = "
            f"{self.tex.element(self.field.root**self.m, 'polynomial')}$."
        )

    @formulas.reason
    def _check_formulas(self, answer: Sequence[Formula], formulas: Sequence[Formula]) -> str | None:
        for index, (formula, true) in enumerate(zip(answer, formulas, strict=True)):
            for term in sorted(formula):
                if term not in true and formula[term]:
                    return (
                        f"Your c{index} has the term {' '.join(term) or 1}, which the reduction does "
                        "not put there."
                    )
        return None


def _formula(form: BilinearForm) -> Formula:
    return {(f"a{i}", f"b{j}"): coefficient for (i, j), coefficient in form.items()}
