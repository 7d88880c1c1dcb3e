"""Time decoding and marking beside galois, and the templates of built-in kinds beside the median one.

python -m tests.benchmarks.marking

Each problem's time is its least over several rounds, in which the jobs take turns. galois is held to one
thread, where it is fastest for one word. Composed templates have a benchmark of their own. Run this on an
idle machine. The exit status is 1 if a ratio is over its limit.
"""

import platform
import sys
from dataclasses import dataclass
from functools import partial
from itertools import chain
from math import inf
from random import Random
from statistics import fmean, median
from time import perf_counter

import galois
import numba

from engine.codes.bch import bch_code
from engine.decoders.algebraic import METHODS, decode
from engine.fields import GF
from engine.word import Word
from questions.bank.library import shipped_templates
from questions.bank.problems import read_problem
from questions.bank.template import Template
from questions.sheet import Sheet

PROBLEMS = 200
VARIANTS = 10
SHEET_LIMITS = {"right": 5, "one slip": 5, "followed through": 3}


@dataclass(frozen=True)
class Ratio:
    name: str
    seconds: float
    baseline: float
    limit: float

    @property
    def holds(self):
        return self.seconds <= self.limit * self.baseline

    def __str__(self):
        times = f"{self.seconds * 1e3:7.3f} ms {self.baseline * 1e3:7.3f} ms"
        verdict = "" if self.holds else "  OVER"
        return f"{self.name:<52}{times}{self.seconds / self.baseline:7.2f}{self.limit:6}{verdict}"


def timed(jobs, rounds=5):
    """The mean time for an item of each job, which is a function and the items to run it on."""
    best = {name: [inf] * len(items) for name, (_, items) in jobs.items()}
    for _ in range(rounds):
        for name, (function, items) in jobs.items():
            for index, item in enumerate(items):
                start = perf_counter()
                function(item)
                best[name][index] = min(best[name][index], perf_counter() - start)
    return {name: fmean(times) for name, times in best.items()}


def decoding_jobs(name, code, peer):
    """Different words with t errors each, on which galois and all three methods are first seen to agree."""
    rng, words = Random(0), set()
    while len(words) < PROBLEMS:
        words.add(code.random_codeword(rng) + code.random_error(rng, rng.sample(range(code.n), code.t)))
    arrays = [peer.field(word.symbols[::-1]) for word in words]
    for word, array in zip(words, arrays, strict=True):
        theirs = tuple(peer.decode(array, output="codeword").tolist()[::-1])
        assert {decode(code, word, method).symbols for method in METHODS} == {theirs}
    jobs = {(name, method): (partial(decode, code, method=method), words) for method in METHODS}
    return jobs | {(name, "galois"): (peer.decode, arrays)}


def mark(submission):
    """From stored givens and typed text to a result, as a worker does it."""
    template, data, answers = submission
    return Sheet(template, read_problem(data)).mark(answers)


def submissions(template, count):
    """For each of some different variants: the right sheet, and one with a slip in its first step."""
    rng, seen, right, slipped = Random(0), set(), [], []
    for _ in range(count):
        problem = template.draw({}, rng, seen)
        seen.add(problem.digest)
        key = Sheet(template, problem).key
        first = next(iter(key))
        slip = problem.text(first, problem.types[first].spoiled(problem.key.value(first)))
        right.append((template, problem.to_data(), key))
        slipped.append((template, problem.to_data(), key | {first: slip}))
    return right, slipped


def carried_on(submission, rng):
    """One symbol is misread, which spoils every syndrome, so that every later step is followed through."""
    template, data, _ = submission
    ours = read_problem(data)
    word, field = ours.kind.word, ours.kind.code.field
    place = rng.choice([place for place in range(len(word)) if not ours.kind.true_error[place]])
    misread = word + Word.sparse(field, len(word), {place: field(rng.randrange(1, field.q))})
    syndromes = tuple(ours.kind.code.syndromes(misread))
    return template, data, Sheet(template, ours).carried_on("syndromes", syndromes)


def beside_galois():
    numba.set_num_threads(1)
    root, rng = GF(16).root, Random(1)
    jobs = decoding_jobs("RS(15,9), 3 errors", bch_code(16, root, 7), galois.ReedSolomon(15, 9))
    jobs |= decoding_jobs("BCH(15,7), 2 errors", bch_code(2, root, 5), galois.BCH(15, 7))
    decodes = [key for key in jobs if key[1] in METHODS]
    right, slipped = submissions(
        Template.from_data({"kind": "rs.decode", "options": {"q": 16, "t": 3}}), PROBLEMS
    )
    fewer = Template.from_data({"kind": "rs.decode", "options": {"q": 16, "t": 3, "errors": 2}})
    followed = [carried_on(submission, rng) for submission in submissions(fewer, PROBLEMS)[0]]
    assert all(mark(submission).score == 1 for submission in right)
    assert all(mark(submission).steps["codeword"].verdict == "follow-through" for submission in followed)
    sheets = {"right": right, "one slip": slipped, "followed through": followed}
    times = timed(jobs | {name: (mark, items) for name, items in sheets.items()}, rounds=25)
    rows = [(f"Decode {code}, {method}", times[code, method], code, 1) for code, method in decodes]
    for name, limit in SHEET_LIMITS.items():
        rows.append((f"Mark an RS(15,9) sheet, {name}", times[name], "RS(15,9), 3 errors", limit))
    for name, seconds, code, limit in rows:
        yield Ratio(name, seconds, times[code, "galois"], limit)


def beside_the_median(templates):
    """The slowest few templates, and any that are over the limit."""
    drawing = {
        slug: (lambda seed, each=each: each.draw({}, Random(seed)), range(VARIANTS))
        for slug, each in templates.items()
    }
    marking = {
        slug: (mark, list(chain(*submissions(each, VARIANTS // 2)))) for slug, each in templates.items()
    }
    for verb, times in (("Draw", timed(drawing)), ("Mark", timed(marking))):
        slowest = sorted(times, key=times.get, reverse=True)
        ratios = [Ratio(f"{verb} {slug}", times[slug], median(times.values()), 20) for slug in slowest]
        yield from (ratio for rank, ratio in enumerate(ratios) if rank < 3 or not ratio.holds)


def main():
    print(
        f"Python {platform.python_version()} on {platform.machine()}, galois "
        f"{galois.__version__} with its JIT warm"
    )
    holds = True
    templates = {slug: each for slug, each in shipped_templates().items() if not each.is_composed}
    for title, ratios in (
        ("Beside galois's bare decode, on one thread", beside_galois()),
        (f"Beside the median of {len(templates)} templates", beside_the_median(templates)),
    ):
        print(f"\n{title:<52}{'Time':>10} {'Baseline':>10}{'Ratio':>7}{'Limit':>6}", flush=True)
        for ratio in ratios:
            print(ratio, flush=True)
            holds &= ratio.holds
    return int(not holds)


if __name__ == "__main__":
    sys.exit(main())
