"""Coset as it is installed: from a wheel, and run far from the checkout."""

import json
import re
import shutil
import signal
import subprocess
import sys
from urllib.parse import urljoin
from zipfile import ZipFile

import pytest

from tests.conftest import require, wait_until
from tests.services.processes import ROOT
from tests.services.stack import Site, answers
from tests.services.visitor import Visitor

PACKAGES = ["engine", "questions", "grader"]
pytestmark = pytest.mark.xdist_group("wheel")


def pip(*arguments):
    return subprocess.run([sys.executable, "-m", "pip", *arguments], capture_output=True, text=True)


@pytest.fixture(scope="module")
def build(tmp_path_factory):
    build = tmp_path_factory.mktemp("build")
    for name in PACKAGES:
        shutil.copytree(
            ROOT / name, build / "source" / name, ignore=shutil.ignore_patterns("__pycache__", ".*")
        )
    for name in ["pyproject.toml", "README.md"]:
        shutil.copy(ROOT / name, build / "source")
    built = pip("wheel", "--no-deps", "--retries", "1", "--wheel-dir", build, build / "source")
    require("No matching distribution" not in built.stderr, "No package index can supply setuptools.")
    assert built.returncode == 0, built.stderr
    installed = pip("install", "--no-deps", "--no-compile", "--target", build / "site", *build.glob("*.whl"))
    assert installed.returncode == 0, installed.stderr
    return build


class Installed(Site):
    def __init__(self, directory, build):
        super().__init__(directory)
        self.environment["PYTHONPATH"] = str(build / "site")
        self.coset = build / "site" / "bin" / "coset"

    def start(self):
        self.demo = self.add("demo", [self.coset, "demo", "--port", self.port], is_ready=self.has_spoken)
        self.demo.wait(300)

    def has_spoken(self):
        return "Ctrl-C" in self.demo.output() and self.is_ready()


def test_the_wheel_holds_every_file(build):
    source = build / "source"
    files = [path for name in PACKAGES for path in (source / name).rglob("*") if path.is_file()]
    with ZipFile(*build.glob("*.whl")) as wheel:
        assert {path.relative_to(source).as_posix() for path in files} - set(wheel.namelist()) == set()


def test_the_question_commands_need_no_service_and_write_nothing(build, tmp_path):
    site = Installed(tmp_path, build)
    drawn = site.run(
        site.coset, "draw", "cyclic.factor", "--json", DATABASE_URL="nonsense", REDIS_URL="nonsense"
    )
    assert json.loads(drawn)[0]["kind"] == "cyclic.factor"
    assert "serve" in site.run(site.coset, "help")
    assert list(tmp_path.iterdir()) == []


def test_the_demo_serves_stops_and_keeps_its_data_apart(build, tmp_path):
    with Installed(tmp_path, build) as site:
        logins = re.findall(r"(\w+) +(\S+@\S+) +password: (\S+)", site.demo.output())
        assert {"Instructor", "Student"} <= {role for role, _, _ in logins}
        visitor = Visitor(site.url)
        visitor.sign_in(*logins[0][1:])
        home = visitor.get("/")
        assets = re.findall(r'(?:href|src)="(/static/[^"]+)"', home.text)
        assert assets
        assert [asset for asset in assets if not answers(urljoin(site.url, asset))] == []

        site.demo.send(signal.SIGINT)
        assert site.demo.child.wait(60) == 0
        assert "Traceback" not in site.demo.output()

        site.demo.start()
        assert "Sign out" in visitor.get("/").text, "The session should outlive the server."
        site.demo.stop()

        real = site.add("serve", [site.coset, "serve", "--port", site.port])
        wait_until(lambda: "There are no accounts yet" in real.output())
