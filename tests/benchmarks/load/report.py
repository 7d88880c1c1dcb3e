import os
import statistics
from collections import Counter
from pathlib import Path

import yaml

from tests.services.processes import ROOT

TEMPLATE = {"kind": "bch.decode", "options": {"q": 16, "t": 2}}
# Six steps, as TEMPLATE has, of which the check matrix is a grid.
COMPOSED = yaml.load((ROOT / "questions/bank/starter.yaml").read_text("utf-8"), yaml.BaseLoader)
misses = []


def percentile_95(values):
    return statistics.quantiles(values, n=20, method="inclusive")[-1]


def heading(text):
    print(f"\n{text}", flush=True)


def figure(label, value, unit="", *, under=None, at_least=None, digits=0):
    verdict = ""
    if under is not None or at_least is not None:
        is_met = value < under if at_least is None else value >= at_least
        target = f"under {under:g}" if at_least is None else f"at least {at_least:.2f}"
        verdict = f"{'met' if is_met else 'NOT MET'} ({target})"
        if not is_met:
            misses.append(label)
    print(f"  {label:<58}{value:>9.{digits}f} {unit:<4}{verdict}", flush=True)


def peak_megabytes(service):
    """The highest resident size that any of a service's processes has had."""
    lines = [line for pid in service.pids() for line in Path(f"/proc/{pid}/status").read_text().splitlines()]
    return max(int(line.split()[1]) for line in lines if line.startswith("VmHWM")) * 1024 / 1e6


def cpu_seconds(service):
    ticks = [
        Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[11:15] for pid in service.pids()
    ]
    return sum(int(count) for counts in ticks for count in counts) / os.sysconf("SC_CLK_TCK")


def machine_ticks():
    """How long the cores have spent in each state. A virtual machine's are stolen while its host is busy."""
    states = ["user", "nice", "system", "idle", "disk", "interrupts", "soft interrupts", "stolen"]
    return Counter(dict(zip(states, map(int, Path("/proc/stat").read_text().split()[1:9]), strict=True)))
