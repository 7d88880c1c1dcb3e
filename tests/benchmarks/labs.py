"""Time drawing and marking each shipped lab at full size, in seconds of CPU.

python -m tests.benchmarks.labs

Marking starts from the stored problem, as a worker does. The exit status is 1 if a time is over the limit.
"""

import sys
from random import Random
from time import process_time

from questions.bank.library import shipped_templates
from questions.sheet import Sheet, read_problem

LIMIT = 5


def times(template):
    start = process_time()
    problem = template.draw({}, Random(0))
    stored = problem.to_data()
    drawing = process_time() - start
    answers = problem.answers()
    start = process_time()
    score = Sheet(template, read_problem(stored)).mark(answers).score
    assert score == 1
    return drawing, process_time() - start


def main():
    print(f"{'Lab':34}{'Draw':>8}{'Mark':>8}   (limit {LIMIT} s each)")
    slowest = 0
    for slug, template in shipped_templates().items():
        if template.files:
            drawing, marking = times(template)
            print(f"{slug:34}{drawing:7.2f}s{marking:7.2f}s")
            slowest = max(slowest, drawing, marking)
    return int(slowest > LIMIT)


if __name__ == "__main__":
    sys.exit(main())
