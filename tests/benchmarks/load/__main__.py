"""Real HTTP on loopback, against servers that this starts and stops. docs/capacity.md has the method."""

import argparse
import os
import sys

from tests.benchmarks.load.builds import THIS_BUILD, release
from tests.benchmarks.load.growth import growth
from tests.benchmarks.load.regrade import regrade_seconds
from tests.benchmarks.load.report import COMPOSED, TEMPLATE, figure, heading, misses
from tests.benchmarks.load.rush import most_carried, rush
from tests.benchmarks.load.sign_ins import sign_ins
from tests.benchmarks.load.throughput import throughput
from tests.services.processes import services_are_installed
from tests.services.stack import Distributed, Embedded

SEARCH_SECONDS = 15


def deadline(options, kind=Distributed, ours=2500, theirs=1000):
    """The release takes the class that it was made for, so that neither build is measured past its limit."""
    seconds, costs = options.minute, []
    with release() as released:
        for build, per_minute in ((THIS_BUILD, options.students or ours), (released, theirs)):
            heading(f"{kind.__name__}, {build.name}: {per_minute:,} students a minute, for {seconds} s")
            with build.running(kind) as site:
                outcome = rush(site, per_minute * seconds // 60, seconds)
                if build is THIS_BUILD:
                    outcome.report(site)
                costs.append(outcome.cpu_each)
                figure("CPU for each student: all the servers", 1000 * outcome.cpu_each, "ms", digits=1)
                if options.search:
                    figure("the most carried", most_carried(site, outcome, seconds, SEARCH_SECONDS), "/min")
    limit = 0.4 if kind is Distributed else None
    figure("CPU for each student, against the release", costs[0] / costs[1], "x", under=limit, digits=2)


def embedded(options):
    deadline(options, Embedded, ours=750, theirs=200)


def mixed(options):
    per_minute = options.students or 2500
    heading(f"Distributed: {per_minute:,} students a minute, a third on a composed question with a grid")
    with THIS_BUILD.running(Distributed) as stack:
        rush(stack, per_minute * options.minute // 60, options.minute, (TEMPLATE, TEMPLATE, COMPOSED)).report(
            stack
        )


def door(_):
    heading("Distributed: 1,000 sign in with passwords, while 1,000 others answer")
    with THIS_BUILD.running(Distributed) as stack:
        sign_ins(stack, 1000)


def sustained(_):
    heading("Distributed: sustained throughput")
    with THIS_BUILD.running(Distributed) as stack:
        throughput(stack, 1000)


def regrade(_):
    heading("Distributed: regrading 2,000 students, preview and apply together")
    seconds = []
    with release() as released:
        for build in (THIS_BUILD, released):
            with build.running(Distributed) as stack:
                seconds.append(regrade_seconds(stack, 2000))
    figure("this build", seconds[0], "s", under=20, digits=1)
    figure("0.1.0", seconds[1], "s", digits=1)
    figure("a regrade, against the release", seconds[0] / seconds[1], "x", under=0.2, digits=2)


def larger(_):
    heading("From 1,000 to 10,000 students, with three marked tries each")
    with THIS_BUILD.running(Distributed) as small, THIS_BUILD.running(Distributed) as large:
        growth(small, large, 1000)


PARTS = {
    "rush": deadline,
    "embedded": embedded,
    "mixed": mixed,
    "sign-ins": door,
    "throughput": sustained,
    "regrade": regrade,
    "growth": larger,
}


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", action="append", choices=PARTS)
    parser.add_argument("--students", type=int, choices=range(50, 5001), metavar="A_MINUTE")
    parser.add_argument("--minute", type=int, default=60, choices=range(5, 301), metavar="SECONDS")
    parser.add_argument("--search", action=argparse.BooleanOptionalAction, default=True)
    options = parser.parse_args()
    parts = options.only or list(PARTS)
    if sys.platform != "linux" or not (parts == ["embedded"] or services_are_installed()):
        sys.exit("The load benchmark needs Linux, with PostgreSQL and Redis installed.")
    print(f"{os.cpu_count()} cores, with a load average of {os.getloadavg()[0]:.1f} at the start")
    for part in parts:
        PARTS[part](options)
    print(f"\nNot met: {'; '.join(misses)}." if misses else "\nEvery target is met.")
    sys.exit(bool(misses))


if __name__ == "__main__":
    main()
