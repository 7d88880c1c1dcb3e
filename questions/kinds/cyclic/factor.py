from collections import Counter
from collections.abc import Iterator, Sequence
from math import prod

from engine.factoring import cyclic_factors, cyclic_modulus
from engine.poly import Poly
from questions.answers import ACount, AFactorisation
from questions.display.blocks import Block
from questions.display.powers import field_phrase
from questions.given import Given
from questions.kind import Option, field_options
from questions.kinds.arithmetic.cosets import Cosets, WithCosets
from questions.kinds.cyclic.factorisation import HINT, METHOD_OPTION, Factorisation
from questions.step import Unworkable, step


class Factor(WithCosets, Factorisation):
    """Factor x^n - 1 into irreducible polynomials, and count the cyclic codes of length n."""

    name = "cyclic.factor"
    title = "Factor xⁿ − 1"
    givens = "field, n, [method]"
    options = field_options("2") | {"n": Option("7|9|15|17|21", "The length.")} | METHOD_OPTION

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.q = self.field.q

    def wording(self) -> Iterator[Block]:
        field = field_phrase(self.field, self.tex)
        yield f"Factor $x^{{{self.n}}} - 1$ into irreducible polynomials over {field}."
        yield from self.roots_wording()

    @step("Factors", lambda self: AFactorisation(self.field), "Give the factorisation.", weight=3, hint=HINT)
    def factors(self) -> list[Poly]:
        return list(Counter(cyclic_factors(self.field, self.n)).elements())

    @factors.mistake("multiplicity left out", "The degrees of the factors must add up to n. Some may repeat.")
    def _each_once(self, factors: Sequence[Poly]) -> set[Poly]:
        return set(factors)

    @factors.symptom("reducible factor", "One of your factors can be factored further. Test each one.")
    def _reducible(self, answer: Sequence[Poly], factors: Sequence[Poly]) -> bool:
        whole = cyclic_modulus(self.field, self.n)
        return any(each.degree > 1 and not whole % each for each in set(answer) - set(factors))

    @factors.working
    def _by_hand(self) -> Iterator[Block]:
        return self.factors_working()

    @factors.opening
    def _start_factors(self) -> str:
        return self.first_factor()

    @factors.reason
    def _check_factors(self, answer: Sequence[Poly]) -> str | None:
        return self.why_not_factors(answer)

    @step(
        "Number of codes",
        ACount(large=True),
        "How many cyclic codes of this length are there, in all?",
        hint="A cyclic code goes with each monic divisor. Count the ways to choose its factors.",
    )
    def code_count(self, factors: Sequence[Poly]) -> int:
        if not self._is_mostly_right(factors):
            raise Unworkable("Your factors are too far from a factorisation to count codes from.")
        return prod(times + 1 for factor, times in Counter(factors).items() if factor.degree > 0)

    def _is_mostly_right(self, factors: Sequence[Poly]) -> bool:
        if set(factors) == set(cyclic_factors(self.field, self.n)):
            return True
        left = cyclic_modulus(self.field, self.n)
        for factor in factors:
            if factor and not left % factor:
                left //= factor
        found = self.n - left.degree
        return 2 * found >= max(self.n, sum(factor.degree for factor in factors))

    @code_count.route
    def _from_cosets(self, cosets: Cosets) -> int | None:
        """There is a factor for each coset, {0} included."""
        members = {member for coset in cosets for member in coset}
        if 2 * len(members & set(range(self.n))) < self.n:
            return None
        return 2 ** (1 + sum(map(any, cosets)))

    @code_count.mistake("trivial codes left out", "The zero code and the whole space are cyclic codes too.")
    def _without_trivial(self, code_count: int) -> int:
        return code_count - 2

    @code_count.working
    def _choices(self, factors: Sequence[Poly], code_count: int) -> Iterator[Block]:
        choices = r" \cdot ".join(str(times + 1) for times in Counter(factors).values())
        yield (
            f"There is one code for each monic divisor of $x^{{{self.n}}} - 1$. A divisor takes each factor "
            f"from 0 times up to its multiplicity, which gives ${choices} = {code_count}$."
        )

    @code_count.opening
    def _start_code_count(self, factors: Sequence[Poly]) -> str:
        return f"You have {len(set(factors))} different factors. In how many ways can each be used?"
