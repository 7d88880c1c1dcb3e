"""The two ways to serve Coset, as real processes."""

import json
import re
import secrets
import shlex
import sqlite3
import subprocess
import sys
from contextlib import ExitStack, closing, suppress
from pathlib import Path
from urllib.parse import urlsplit

import yaml

from tests.services.processes import ROOT, Postgres, Process, Redis, clean_environment, free_port
from tests.services.visitor import CONNECTION_ERRORS, Visitor

COMPOSE = yaml.safe_load((ROOT / "docker-compose.yml").read_text())["services"]
PROGRAMS = Path(sys.executable).parent


def answers(url):
    with suppress(*CONNECTION_ERRORS):
        return Visitor(url).get(urlsplit(url).path).status == 200


class Site:
    def __init__(self, directory, source=ROOT):
        self.directory = directory
        self.port = free_port()
        self.url = f"http://127.0.0.1:{self.port}"
        self.environment = clean_environment(PYTHONPATH=source, COSET_DATA_DIR=directory / "data")
        self.compose = yaml.safe_load((source / "docker-compose.yml").read_text())["services"]
        self.services = {}
        self._running = ExitStack()

    def run(self, program, *arguments, typed="", **variables):
        done = subprocess.run(
            [PROGRAMS / program, *map(str, arguments)],
            env={**self.environment, **variables},
            cwd=self.directory,
            input=typed,
            capture_output=True,
            text=True,
        )
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout

    def call(self, function, *arguments):
        """Call a function of tests.services.cohort on this site's database."""
        command = ["-m", "tests.services.cohort", function, json.dumps(arguments)]
        return json.loads(self.run("python", *command, DJANGO_SETTINGS_MODULE="grader.settings"))

    def add(self, name, command, **options):
        program, *arguments = command
        log = self.directory / f"{name}.log"
        service = Process(
            [PROGRAMS / program, *arguments], log, env=self.environment, cwd=self.directory, **options
        )
        self.services[name] = service
        self._running.callback(service.kill)
        service.launch()
        return service

    def is_ready(self):
        return answers(f"{self.url}/readyz")

    def logs(self):
        return "\n".join(service.output() for service in self.services.values())

    def __enter__(self):
        try:
            self.start()
        except BaseException:
            self._running.close()
            raise
        return self

    def __exit__(self, *_):
        self._running.close()


class Embedded(Site):
    def start(self):
        self.add("web", ["coset", "serve", "--port", self.port], is_ready=self.is_ready).wait()

    def query(self, sql):
        with closing(
            sqlite3.connect(self.directory / "data/coset.sqlite3", isolation_level=None)
        ) as connection:
            return connection.execute(sql).fetchall()


class Distributed(Site):
    """docker-compose.yml's own commands and environment, with loopback addresses for its host names."""

    def start(self):
        postgres_flags = shlex.split(self.compose["postgres"]["command"])[1:]
        self.postgres = self._running.enter_context(Postgres(*postgres_flags))
        self.postgres.new_database("coset")
        self.redis = self._running.enter_context(Redis(self.directory))
        self.dot_env = {
            "POSTGRES_PASSWORD": secrets.token_hex(),
            "COSET_SECRET_KEY": secrets.token_hex(),
            "COSET_SITE_URL": self.url,
        }
        for name, value in self.compose["web"]["environment"].items():
            self.environment[name] = self.localised(value)
        self.run(*self.command("migrate"))
        web = self.add("web", self.command("web"), is_ready=self.is_ready)
        for name in ("worker", "background", "scheduler"):
            self.add(name, self.command(name))
        web.wait()

    def command(self, service):
        return shlex.split(self.localised(self.compose[service]["command"]))

    def localised(self, text):
        def interpolate(match):
            name, sign, default = match.groups()
            return self.dot_env[name] if sign == "?" else self.dot_env.get(name, default)

        text = re.sub(r"\$\{(\w+):([?-])([^}]*)\}", interpolate, text)
        ports = {
            "postgres:5432": self.postgres.port,
            "redis:6379": self.redis.port,
            "0.0.0.0:8000": self.port,
        }
        for address, port in {**ports, "127.0.0.1:8000": self.port}.items():
            text = text.replace(address, f"127.0.0.1:{port}")
        return text

    def query(self, sql, *parameters):
        with self.postgres.connect("coset") as connection:
            return connection.execute(sql, parameters).fetchall()
