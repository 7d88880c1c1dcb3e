"""Answer types. Each reads text, writes text and LaTeX, compares, and gives partial credit."""

from questions.answers.base import UNDECODABLE, AnswerType, Mistake, OrUndecodable, Undecodable
from questions.answers.collections import ListOf, SetOf, TupleOf
from questions.answers.elements import AnElement
from questions.answers.factorisations import AFactorisation
from questions.answers.formulas import AFormula, Formula
from questions.answers.grids import Grid, Headings
from questions.answers.matrices import ABasis, AMatrix
from questions.answers.numbers import ACount, APosition
from questions.answers.polynomials import APolynomial
from questions.answers.reals import AFraction
from questions.answers.words import AWord
from questions.answers.yes_or_no import YesOrNo

__all__ = [
    "UNDECODABLE",
    "ABasis",
    "ACount",
    "AFactorisation",
    "AFormula",
    "AFraction",
    "AMatrix",
    "APolynomial",
    "APosition",
    "AWord",
    "AnElement",
    "AnswerType",
    "Formula",
    "Grid",
    "Headings",
    "ListOf",
    "Mistake",
    "OrUndecodable",
    "SetOf",
    "TupleOf",
    "Undecodable",
    "YesOrNo",
]
