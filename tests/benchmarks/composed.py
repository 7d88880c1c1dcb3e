"""Time an ordinary composed question, a lab, and the refusal of what is too large.

python -m tests.benchmarks.composed

Times are CPU time, and each is shown as a ratio to its limit. The exit status is 1 if one is over.
"""

import sys
from contextlib import suppress
from dataclasses import replace
from random import Random
from statistics import fmean
from time import process_time

from questions.sheet import ProblemError, Sheet, Template, mark_problem, read_problem, starter

VARIANTS = 100
WHY = {"name": "why", "ask": "Why does no word lie within t of two codewords?", "written": "yes"}
LAB = {
    "kind": "composed",
    "let": {
        "F": "GF(256)",
        "C": "cyclic_code(255, from_roots([alpha(F)^i for i in range(1, 33)]))",
        "R": "[random_codeword(C) + random_word(F, 255, weight=i % 18) for i in range(1000)]",
    },
    "files": ["R"],
    "parts": [{"name": "out", "ask": "Decode.", "answer": "[decode(C, r) for r in R]", "upload": "yes"}],
}
TOO_LARGE = {
    "a tower of powers": {"let": {"n": "2^2^2^2^2^2"}},
    "all words of length 30 over GF(256)": {"let": {"W": "all_words(GF(256), 30)"}},
    "an endless search": {"let": {"R": "range(2000)", "n": "sum(i * j for i in R for j in R for k in R)"}},
    "a condition that never holds": {"let": {"C": "random_code(GF(3), 8, 4)"}, "require": "distance(C) > 7"},
}


def seconds(function, *arguments):
    started = process_time()
    function(*arguments)
    return process_time() - started


def mark(template, stored, answers):
    """As a worker does, from the stored problem."""
    return Sheet(template, read_problem(stored)).mark(answers)


def ordinary():
    template = replace(starter(), parts=[*starter().parts, WHY])
    template.draw({}, Random(-1))
    yield (
        "Draw a five-part question",
        fmean(seconds(template.draw, {}, Random(n)) for n in range(VARIANTS)),
        0.02,
    )
    right, slipped = [], []
    for seed in range(VARIANTS, 2 * VARIANTS):
        sheet = Sheet(template, problem := template.draw({}, Random(seed)))
        spoiled = problem.types["H"].spoiled(problem.key.value("H"))
        assert sheet.mark(sheet.key).score == 1
        right.append(seconds(mark, template, problem.to_data(), sheet.key))
        slipped.append(seconds(mark, template, problem.to_data(), sheet.carried_on("H", spoiled)))
    yield "Mark it, right", fmean(right), 0.005
    yield "Mark it, followed through from a slip", fmean(slipped), 0.005


def lab():
    template = Template.from_data(LAB)
    started = process_time()
    problem = template.draw({}, Random(0))
    yield "Draw a lab of 1,000 RS(255,223) words", process_time() - started, 5
    lines = problem.answers()["out"].splitlines()
    answers = {"out": "\n".join(lines[:900])}
    started = process_time()
    assert mark(template, problem.to_data(), answers).score == 0.9
    yield "Mark 900 of its lines", process_time() - started, 5


def refusals():
    def refuse(data):
        with suppress(ProblemError):
            Template.from_data({"kind": "composed", "parts": [WHY]} | data).check({})
            raise AssertionError("This was not refused.")

    for name, data in TOO_LARGE.items():
        yield f"Refuse {name}", seconds(refuse, data), 2
    huge = starter().draw({}, Random(0)).to_data() | {"answers": {"H": ";".join(["1" * 200] * 200)}}
    yield "Refuse a student's 200 × 200 matrix", seconds(mark_problem, huge), 2


def main():
    print(f"{'Composed questions':<52}{'Time':>12}{'Limit':>10}{'Ratio':>7}")
    holds = True
    for timings in (ordinary(), lab(), refusals()):
        for name, time, limit in timings:
            verdict = "" if time <= limit else "  OVER"
            print(
                f"{name:<52}{time * 1e3:9.2f} ms{limit * 1e3:7.0f} ms{time / limit:7.2f}{verdict}", flush=True
            )
            holds &= time <= limit
    return int(not holds)


if __name__ == "__main__":
    sys.exit(main())
