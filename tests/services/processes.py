"""Servers that a test starts for itself, on free loopback ports."""

import os
import shutil
import signal
import socket
import subprocess
import tempfile
from contextlib import suppress
from pathlib import Path

import psycopg
import redis

from tests.conftest import wait_until

ROOT = Path(__file__).parents[2]


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def postgres_programs():
    on_path = [Path(found).resolve() for found in [shutil.which("initdb")] if found]
    candidates = [*sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb"), reverse=True), *on_path]
    return next((initdb.parent for initdb in candidates if initdb.with_name("postgres").exists()), None)


def services_are_installed():
    return bool(os.name == "posix" and postgres_programs() and shutil.which("redis-server"))


def clean_environment(**variables):
    """The shell's environment, less anything that could point at a real site."""
    ours = ("COSET_", "DJANGO_", "CELERY_", "DATABASE_URL", "REDIS_URL", "PG", "PYTHONPATH")
    kept = {name: value for name, value in os.environ.items() if not name.startswith(ours)}
    return {**kept, **{name: str(value) for name, value in variables.items()}}


class Process:
    """A command in a process group of its own, so that a signal reaches its children and nothing else."""

    stop_signal = signal.SIGTERM

    def __init__(self, command, log, is_ready=lambda: True, **options):
        self.command, self.log, self.options = [str(word) for word in command], Path(log), options
        self.is_ready = is_ready
        self.child = None

    def launch(self):
        with self.log.open("ab") as log:
            self.child = subprocess.Popen(
                self.command,
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
                start_new_session=True,
                **self.options,
            )

    def wait(self, seconds=120):
        wait_until(lambda: self.child.poll() is not None or self.is_ready(), seconds)
        assert self.child.poll() is None, f"{self.command} ended:\n{self.output()}"

    def start(self):
        self.launch()
        self.wait()

    def output(self):
        return self.log.read_text(errors="replace")

    def send(self, number):
        with suppress(ProcessLookupError):
            os.killpg(self.child.pid, number)

    def pids(self):
        children = Path(f"/proc/{self.child.pid}/task/{self.child.pid}/children")
        listed = children.read_text() if children.exists() else self._children_by_ps()
        return [self.child.pid, *map(int, listed.split())]

    def _children_by_ps(self):
        return subprocess.run(["pgrep", "-P", str(self.child.pid)], capture_output=True, text=True).stdout

    def kill(self):
        if self.child and self.child.returncode is None:
            self.send(signal.SIGKILL)
            self.child.wait()

    def stop(self):
        if self.child and self.child.poll() is None:
            self.child.send_signal(self.stop_signal)
            with suppress(subprocess.TimeoutExpired):
                self.child.wait(30)
        self.kill()

    def __enter__(self):
        try:
            self.start()
        except BaseException:
            self.kill()
            raise
        return self

    def __exit__(self, *_):
        self.stop()


class Redis(Process):
    def __init__(self, directory):
        self.port = free_port()
        self.url = f"redis://127.0.0.1:{self.port}/0"
        self.client = redis.Redis.from_url(self.url, socket_timeout=5, retry=None)
        command = [
            "redis-server",
            "--bind",
            "127.0.0.1",
            "--port",
            self.port,
            "--save",
            "",
            "--dir",
            directory,
        ]
        super().__init__(command, directory / "redis.log", self._answers)

    def _answers(self):
        with suppress(redis.RedisError):
            return self.client.ping()


class Postgres(Process):
    stop_signal = signal.SIGINT  # A fast shutdown, which does not wait for clients.

    def __init__(self, *settings):
        self.port = free_port()
        # PostgreSQL refuses to run as root, and another user cannot enter pytest's own directories.
        self.directory = Path(tempfile.mkdtemp(prefix="coset-postgres-"))
        options = {"cwd": self.directory, "env": clean_environment(LC_ALL="C")}
        if os.geteuid() == 0:
            shutil.chown(self.directory, "nobody")
            options["user"] = "nobody"
        programs, data = postgres_programs(), self.directory / "data"
        initdb = [programs / "initdb", "-D", data, "-U", "coset", "-A", "trust", "-E", "UTF8", "--no-sync"]
        subprocess.run(initdb, check=True, capture_output=True, **options)
        command = [programs / "postgres", "-D", data, "-h", "127.0.0.1", "-p", self.port, "-k", "", *settings]
        super().__init__(command, self.directory / "log", self._answers, **options)

    def url(self, database="postgres"):
        return f"postgres://coset@127.0.0.1:{self.port}/{database}"

    def connect(self, database="postgres"):
        return psycopg.connect(self.url(database), autocommit=True, connect_timeout=5)

    def new_database(self, name):
        with self.connect() as connection:
            connection.execute(f"CREATE DATABASE {name}")
        return self.url(name)

    def _answers(self):
        with suppress(psycopg.OperationalError), self.connect():
            return True

    def __exit__(self, *_):
        self.stop()
        shutil.rmtree(self.directory)
