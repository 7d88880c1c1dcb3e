"""The three ways to give a cyclic code: by its generator, its check polynomial or its roots."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from typing import Any

from engine.codes.cyclic import CyclicCode, cofactor, generator_with_roots
from engine.conjugates import conjugates, cyclotomic_coset, embedding, minimal_polynomial
from engine.factoring import cyclic_modulus
from engine.field import Field
from engine.fields import GF
from engine.poly import Poly
from questions import properties
from questions.answers import SetOf
from questions.answers.elements import ARoot, root_notation
from questions.answers.numbered import AGivenPolynomial
from questions.display.blocks import Block, Table
from questions.display.division import division_working, first_subtraction
from questions.display.factoring import product_latex
from questions.display.powers import field_phrase
from questions.given import Given
from questions.limits import MAX_FIELD_SIZE
from questions.notation import Notation
from questions.writing import Writer


class Description(ABC):
    """Subclasses read the givens in `__init__`, and find the code."""

    code: CyclicCode
    table_field: Field
    hint = ""

    def __init__(self, given: Given, field: Field, n: int) -> None:
        self.tex = Writer(given.notation, is_latex=True)
        self.table_field = field

    @classmethod
    @abstractmethod
    def givens(cls, code: CyclicCode, notation: Notation) -> dict[str, Any]:
        """The givens that describe a code in this way."""

    @abstractmethod
    def phrase(self) -> str:
        """To follow "the cyclic code"."""

    def working(self) -> Iterator[Block]:
        """How the generator is found."""
        return iter(())

    def opening(self) -> str:
        return ""

    def why_not(self, divisor: Poly) -> str | None:
        """Why a divisor of x^n - 1 is not the generator."""
        return None


class ByGenerator(Description):
    def __init__(self, given: Given, field: Field, n: int) -> None:
        super().__init__(given, field, n)
        self.code = CyclicCode(n, _divisor(given, "generator", field, n))

    @classmethod
    def givens(cls, code: CyclicCode, notation: Notation) -> dict[str, Any]:
        return {"generator": code.generator}

    def phrase(self) -> str:
        return f"with generator polynomial $g(x) = {self.tex(self.code.generator)}$"


class ByCheckPolynomial(Description):
    hint = "The generator and the check polynomial multiply to $x^n - 1$."

    def __init__(self, given: Given, field: Field, n: int) -> None:
        super().__init__(given, field, n)
        self.code = CyclicCode(n, cofactor(n, _divisor(given, "check_polynomial", field, n).monic()))

    @classmethod
    def givens(cls, code: CyclicCode, notation: Notation) -> dict[str, Any]:
        return {"check_polynomial": code.check_polynomial}

    def phrase(self) -> str:
        return f"with check polynomial $h(x) = {self.tex(self.code.check_polynomial)}$"

    def working(self) -> Iterator[Block]:
        code = self.code
        yield f"$g(x)h(x) = x^{{{code.n}}} - 1$, so $g(x)$ is a quotient."
        yield from division_working(cyclic_modulus(code.field, code.n), code.check_polynomial, self.tex)

    def opening(self) -> str:
        return first_subtraction(
            cyclic_modulus(self.code.field, self.code.n), self.code.check_polynomial, self.tex
        )

    def why_not(self, divisor: Poly) -> str:
        product = Writer(self.tex.notation)(divisor * self.code.check_polynomial)
        return f"Your polynomial times h(x) is {product}, not x^{self.code.n} − 1."


class ByRoots(Description):
    """The roots lie in the code's own field, or in the larger one that `root_modulus` gives."""

    hint = "Multiply the different minimal polynomials of the roots."

    def __init__(self, given: Given, field: Field, n: int) -> None:
        super().__init__(given, field, n)
        extension = _extension(given, field) if "root_modulus" in given else field
        self.root_tex = Writer(root_notation(field, extension, given.notation), is_latex=True)
        self.roots = given.read("roots", SetOf(ARoot(extension, base=field)))
        if not self.roots or any(root**n is not extension.one for root in self.roots):
            raise ValueError(f"roots must list roots of x^{n} - 1.")
        self.code = CyclicCode(n, generator_with_roots(field, self.roots))
        self.table_field = extension if field.m == 1 else field

    @classmethod
    def givens(cls, code: CyclicCode, notation: Notation) -> dict[str, Any]:
        field = code.field
        if code.n % field.p == 0:
            raise ValueError(f"x^{code.n} - 1 has repeated roots over {field}, so roots do not fix a code.")
        size = field.q ** len(cyclotomic_coset(field.q, code.n, 1))
        if size > MAX_FIELD_SIZE:
            raise ValueError(f"The roots of x^{code.n} - 1 lie in a field of over {MAX_FIELD_SIZE} elements.")
        extension = field if size == field.q else GF(size)
        generator = embedding(field, extension).lift_poly(code.generator)
        unity = (extension.primitive ** ((size - 1) // code.n)).powers()
        roots = {minimal_polynomial(root, field): root for root in reversed(unity) if not generator(root)}
        writer = Writer(root_notation(field, extension, notation))
        modulus = None if extension is field else Poly(GF(field.p), extension.modulus)
        return {"roots": writer(sorted(roots.values(), key=lambda root: root.log)), "root_modulus": modulus}

    def phrase(self) -> str:
        field, extension, tex = self.code.field, self.roots[0].field, self.root_tex
        phrase = f"that consists of the words $c(x)$ that vanish at ${tex(self.roots)}$"
        if extension is field:
            return phrase
        phrase += f" in {field_phrase(extension, tex)}"
        if field.m > 1:
            phrase += (
                f" and ${self.tex.notation.symbol} = {tex(embedding(field, extension).lift(field.root))}$"
            )
        return phrase

    def working(self) -> Iterator[Block]:
        minimal = [minimal_polynomial(root, self.code.field) for root in self.roots]
        rows = [
            [f"${self.root_tex(conjugates(root, self.code.field.q))}$", f"${self.tex(polynomial)}$"]
            for root, polynomial in zip(self.roots, minimal, strict=True)
        ]
        yield "A codeword that vanishes at an element vanishes at its conjugates too."
        yield Table(["Conjugates $c$", "Minimal polynomial: the product of $x - c$"], rows)
        product = product_latex(dict.fromkeys(minimal), self.tex)
        yield f"Take each different one once: $g(x) = {product} = {self.tex(self.code.generator)}$."

    def opening(self) -> str:
        return f"Raise ${self.root_tex(self.roots[0])}$ to the power {self.code.field.q} until it returns."

    def why_not(self, divisor: Poly) -> str:
        lifted = embedding(self.code.field, self.roots[0].field).lift_poly(divisor)
        return properties.not_a_root(
            lifted, self.roots, Writer(self.root_tex.notation)
        ) or properties.not_least(divisor)


DESCRIPTIONS: dict[str, type[Description]] = {
    "generator": ByGenerator,
    "check_polynomial": ByCheckPolynomial,
    "roots": ByRoots,
}


def read_description(given: Given, field: Field, n: int) -> Description:
    named = [name for name in DESCRIPTIONS if name in given]
    if len(named) != 1:
        raise ValueError("Give the code by exactly one of generator, check_polynomial and roots.")
    return DESCRIPTIONS[named[0]](given, field, n)


def _extension(given: Given, field: Field) -> Field:
    modulus = given.read("root_modulus", AGivenPolynomial(GF(field.p)))
    if modulus.degree < 2 or modulus.degree % field.m or field.p**modulus.degree > MAX_FIELD_SIZE:
        raise ValueError(f"root_modulus must give an extension of {field}, of size {MAX_FIELD_SIZE} at most.")
    return GF(field.p**modulus.degree, modulus.coefficients)


def _divisor(given: Given, name: str, field: Field, n: int) -> Poly:
    polynomial = given.read(name, AGivenPolynomial(field))
    if not polynomial or cyclic_modulus(field, n) % polynomial:
        raise ValueError(f"{name} does not divide x^{n} - 1 over {field}, so it gives no cyclic code.")
    return polynomial
