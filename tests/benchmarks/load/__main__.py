"""Real HTTP on loopback, against servers that this starts and stops. docs/capacity.md has the method."""

import argparse
import os
import sys
import tempfile
from contextlib import contextmanager
from pathlib import Path

from tests.benchmarks.load.growth import growth
from tests.benchmarks.load.report import heading, misses
from tests.benchmarks.load.rush import rush
from tests.benchmarks.load.throughput import throughput
from tests.services.processes import services_are_installed
from tests.services.stack import Distributed, Embedded

PARTS = ["rush", "throughput", "embedded", "growth"]


@contextmanager
def fresh(kind):
    with tempfile.TemporaryDirectory(prefix="coset-load-") as directory, kind(Path(directory)) as site:
        yield site


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", action="append", choices=PARTS)
    parser.add_argument("--students", type=int, default=1000, choices=range(50, 5001), metavar="50..5000")
    parser.add_argument("--minute", type=int, default=60, choices=range(1, 301), metavar="SECONDS")
    options = parser.parse_args()
    parts, count = options.only or PARTS, options.students
    if sys.platform != "linux" or not (parts == ["embedded"] or services_are_installed()):
        sys.exit("The load benchmark needs Linux, with PostgreSQL and Redis installed.")
    print(f"{os.cpu_count()} cores, with a load average of {os.getloadavg()[0]:.1f} at the start")

    if "rush" in parts:
        heading(f"The distributed stack: {count:,} students in {options.minute} s")
        with fresh(Distributed) as stack:
            rush(stack, count, options.minute)
    if "throughput" in parts:
        heading("The distributed stack: sustained throughput")
        with fresh(Distributed) as stack:
            throughput(stack, count)
    if "embedded" in parts:
        heading(f"The embedded server: {count // 5:,} students in {options.minute} s")
        with fresh(Embedded) as site:
            rush(site, count // 5, options.minute)
    if "growth" in parts:
        heading(f"From {count:,} to {10 * count:,} students, with three marked tries each")
        with fresh(Distributed) as small, fresh(Distributed) as large:
            growth(small, large, count)
    print(f"\nNot met: {'; '.join(misses)}." if misses else "\nEvery target is met.")
    sys.exit(bool(misses))


if __name__ == "__main__":
    main()
