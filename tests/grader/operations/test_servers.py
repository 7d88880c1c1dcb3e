"""Both servers' queues, round a site that waits when it is told to."""

import socket
import subprocess
import sys
import time
from http.client import HTTPConnection

import pytest

from tests.services.processes import ROOT, Process, clean_environment, free_port
from tests.services.stack import answers

SITE = "tests.grader.operations.slow_site"
EMBEDDED = f"""
import resource, sys, {SITE} as site
from grader.operations.servers.dispatcher import listen
resource.setrlimit(resource.RLIMIT_NOFILE, (256, 256))
listen(site.application, "127.0.0.1", int(sys.argv[1])).run()
"""
WORKER = ["-k", "grader.operations.servers.worker.Worker", "--threads", 4, "--no-control-socket"]


@pytest.fixture(params=["embedded", "gunicorn"])
def server(request, tmp_path):
    port = free_port()
    commands = {
        "embedded": [sys.executable, "-c", EMBEDDED, port],
        "gunicorn": [
            sys.executable,
            "-m",
            "gunicorn",
            *WORKER,
            "-b",
            f"127.0.0.1:{port}",
            f"{SITE}:application",
        ],
    }
    environment = clean_environment(DJANGO_SETTINGS_MODULE="tests.settings")
    process = Process(
        commands[request.param],
        tmp_path / "log",
        lambda: answers(f"http://127.0.0.1:{port}/"),
        env=environment,
        cwd=ROOT,
    )
    process.port = port
    try:
        process.start()
        yield process
    finally:
        process.kill()


def send(server, method, path, body=None):
    connection = HTTPConnection("127.0.0.1", server.port, timeout=30)
    connection.request(method, path, body)
    return connection


def arrival(connection):
    stamp, _, body = connection.getresponse().read().decode().partition(" ")
    connection.close()
    return float(stamp), body


def test_a_request_counts_from_its_last_byte_and_sign_ins_hold_no_other_up(server):
    sign_ins = [send(server, "POST", "/sign-in/", "password") for _ in range(20)]
    assert arrival(send(server, "GET", "/"))

    slow = HTTPConnection("127.0.0.1", server.port, timeout=30)
    slow.request("POST", "/answer", "earl", {"Content-Length": 5})
    answers_in_hand = [send(server, "POST", "/answer", "first") for _ in range(4)]
    time.sleep(0.2)
    queued = send(server, "POST", "/answer", "queued")
    time.sleep(0.6)
    closing_time = time.time()
    time.sleep(0.4)
    slow.send(b"y")
    # A large request has a lane of its own, and so gets in while every other thread is held.
    arrival(send(server, "POST", "/let-go", "x" * 600_000))

    (queued_at, body), (slow_at, slow_body) = arrival(queued), arrival(slow)
    assert queued_at < closing_time < slow_at
    assert (body, slow_body) == ("queued", "early")
    assert all(map(arrival, sign_ins + answers_in_hand))


@pytest.mark.parametrize("server", ["embedded"], indirect=True)
def test_more_idle_connections_than_descriptors_cause_no_errors(server):
    idle = [socket.create_connection(("127.0.0.1", server.port)) for _ in range(270)]
    waiting = send(server, "GET", "/")
    time.sleep(0.3)
    for connection in idle:
        connection.close()
    assert arrival(waiting)
    assert "Too many open files" not in server.output()


def test_a_low_soft_limit_on_descriptors_is_raised():
    script = """
import resource
from grader.operations.servers.descriptors import most_connections
resource.setrlimit(resource.RLIMIT_NOFILE, (256, 1024))
print(most_connections(), resource.getrlimit(resource.RLIMIT_NOFILE)[0])
"""
    assert subprocess.check_output([sys.executable, "-c", script], cwd=ROOT).split() == [b"704", b"1024"]
