"""This build and the first release, which runs beside it so that the figures can be ratios."""

import io
import subprocess
import tarfile
import tempfile
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from tests.benchmarks.load.students import ReleasedStudent, Student
from tests.services.processes import ROOT

RELEASE = "eaba86d"


@dataclass(frozen=True)
class Build:
    name: str
    source: Path
    student: type

    @contextmanager
    def running(self, kind):
        with (
            tempfile.TemporaryDirectory(prefix="coset-load-") as folder,
            kind(Path(folder), self.source) as site,
        ):
            site.student = self.student
            yield site


THIS_BUILD = Build("this build", ROOT, Student)


@contextmanager
def release():
    archive = subprocess.run(["git", "archive", RELEASE], cwd=ROOT, capture_output=True, check=True).stdout
    with tempfile.TemporaryDirectory(prefix="coset-release-") as folder:
        with tarfile.open(fileobj=io.BytesIO(archive)) as files:
            files.extractall(folder, filter="data")
        # The release lists this app and never uses it, and it is no longer installed.
        Path(folder, "django_filters.py").touch()
        yield Build("0.1.0", Path(folder), ReleasedStudent)
