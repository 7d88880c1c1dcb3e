from random import Random

from questions.composed.budget import Budget, spending
from questions.composed.evaluator import Evaluator
from questions.composed.syntax import parse
from questions.notation import Notation
from questions.writing import Writer

TEX = Writer(Notation(), is_latex=True)


def evaluate(source, evaluator=None, **names):
    evaluator = evaluator or Evaluator(Notation(), TEX, Random(0))
    with spending(Budget()):
        return evaluator.value(parse(source).root, names)
