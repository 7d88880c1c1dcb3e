"""Brute force on the typed givens of a code over a small prime field, with none of the engine."""

from itertools import product

from tests.questions.sheets import drawn, marks


def rows(text):
    return [tuple(map(int, row.strip())) for row in text.replace(",", ";").split(";")]


def word(text):
    return rows(text)[0]


def typed(symbols):
    return "".join(map(str, symbols))


def weight(symbols):
    return sum(map(bool, symbols))


def minus(first, second, q):
    return tuple((a - b) % q for a, b in zip(first, second, strict=True))


def times(matrix, symbols, q):
    return tuple(sum(a * b for a, b in zip(row, symbols, strict=True)) % q for row in matrix)


def span(matrix, q):
    columns = list(zip(*matrix, strict=True))
    return {times(columns, message, q) for message in product(range(q), repeat=len(matrix))}


def kernel(matrix, q):
    return {each for each in product(range(q), repeat=len(matrix[0])) if not any(times(matrix, each, q))}


def codewords(given):
    q = int(given["q"])
    return span(rows(given["generator"]), q) if "generator" in given else kernel(rows(given["check"]), q)


def distance(words):
    return min(weight(each) for each in words if any(each))


def distribution(words):
    weights = [weight(each) for each in words]
    return [weights.count(i) for i in range(len(min(words)) + 1)]


def numbers(text):
    return [int(number) for number in text.split(",")]


def samples(kind, **options):
    """The givens and the key of a few drawn problems, as text."""
    posed = [drawn(kind, seed, **options) for seed in range(4)]
    return [(each.to_data()["given"], each.answers()) for each in posed]


def mistake(posed, **answers):
    """The mistake named in the last answer."""
    return marks(posed, **answers)[list(answers)[-1]]["mistake"]
