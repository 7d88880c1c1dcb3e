"""Small check matrices, some with dependent rows or zero columns, and brute force over their spaces."""

from itertools import product
from random import Random

from engine.fields import GF
from engine.matrix import Matrix
from engine.word import Word


def space(field, n):
    return [Word(field, symbols) for symbols in product(range(field.q), repeat=n)]


def kernel(check):
    return {word for word in space(check.field, check.width) if not (check @ word).weight}


def small_checks():
    rng = Random(1)
    for q, n in [(2, 4), (2, 7), (3, 5), (4, 4), (5, 3), (9, 3)]:
        for height in range(n + 2):
            yield Matrix.of(GF(q), (Word.random(GF(q), n, rng).symbols for _ in range(height)), n)


def matrix(q, text):
    return Matrix.of(GF(q), (map(int, row) for row in text.split()))


def word(q, text):
    return matrix(q, text).words[0]
