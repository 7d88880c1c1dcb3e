"""One bad night: the stack suffers each fault in turn while submissions stream in."""

import os
import signal
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager

import pytest

from grader.assignments.tasks import mark_submission
from grader.core.queue import app
from tests.conftest import wait_until
from tests.services.stack import Embedded
from tests.services.stream import Stream, pending

pytestmark = pytest.mark.faults


@contextmanager
def frozen(process):
    process.send(signal.SIGSTOP)
    try:
        yield
    finally:
        process.send(signal.SIGCONT)


@contextmanager
def in_mid_task(stack):
    """Hold a worker between marking a submission and storing its marking."""
    waiting = "SELECT 1 FROM pg_locks WHERE NOT granted AND relation = 'assignments_marking'::regclass"
    with stack.postgres.connect("coset") as connection, connection.transaction():
        # A stronger lock would also stop the web process, whose commit checks a foreign key to this table.
        connection.execute("LOCK TABLE assignments_marking IN SHARE MODE")
        wait_until(lambda: stack.query(waiting))
        yield


def submit_without_redis(stream):
    visitor = stream.visitor()
    assert stream.submit(visitor, stream.new_sheet()).seconds < 3
    assert "Marking is pending" in visitor.get(stream.page).text
    stream.await_receipts(2)


def kill_the_workers_children(stack, stream):
    with in_mid_task(stack):
        for child in stack.services["worker"].pids()[1:]:
            os.kill(child, signal.SIGKILL)


def kill_the_worker(stack, stream):
    with in_mid_task(stack):
        stack.services["worker"].kill()
    stack.services["worker"].start()


def freeze_the_worker_while_it_holds_a_students_lock(stack, stream):
    with ExitStack() as meanwhile:
        with in_mid_task(stack):
            meanwhile.enter_context(frozen(stack.services["worker"]))
        stream.await_receipts_from_everyone()


def deliver(stack, submission):
    with app.connection_for_write(stack.redis.url) as broker:
        mark_submission.apply_async([submission], connection=broker)


def stop_redis(stack, stream):
    def has_backlog():
        # The stream may add nothing: its students can be the very ones that the worker is marking.
        deliver(stack, pending(stack)[-1])
        return stack.redis.client.llen("marking") > 2

    # A worker with its hands full is not listening to Redis, so it does not see it go.
    with in_mid_task(stack):
        wait_until(has_backlog)
        stack.redis.kill()
    submit_without_redis(stream)
    assert stream.visitor().get("/readyz").text == '{"database": true, "queue": false}'
    stack.redis.start()


def freeze_redis(stack, stream):
    with frozen(stack.redis):
        submit_without_redis(stream)


def flush_redis(stack, stream):
    with frozen(stack.services["worker"]):
        wait_until(lambda: stack.redis.client.llen("marking") >= 3)
        stack.redis.client.flushall()


def crash_and_restart_postgres(stack, stream):
    stack.postgres.child.send_signal(signal.SIGQUIT)
    stack.postgres.child.wait()
    stream.await_failed_post()
    assert stream.visitor().get("/readyz").status == 503
    stack.postgres.start()


def kill_the_web_process(stack, stream):
    stack.services["web"].kill()
    stream.await_failed_post()
    stack.services["web"].start()


def deliver_tasks_twice(stack, stream):
    with frozen(stack.services["worker"]):
        stream.await_receipts(3)
        for submission in pending(stack)[-3:]:
            for _ in range(2):
                deliver(stack, submission)


def post_from_two_connections_at_once(stack, stream):
    both_ready = threading.Barrier(2)

    def post(sheet):
        both_ready.wait()
        return stream.submit(stream.visitor(), sheet)

    with ThreadPoolExecutor(2) as pool:
        for _ in range(5):
            assert all(pool.map(post, [stream.new_sheet()] * 2))


FAULTS = [
    kill_the_workers_children,
    kill_the_worker,
    freeze_the_worker_while_it_holds_a_students_lock,
    stop_redis,
    freeze_redis,
    flush_redis,
    crash_and_restart_postgres,
    kill_the_web_process,
    deliver_tasks_twice,
    post_from_two_connections_at_once,
]


def await_recovery(stack, stream):
    """Wait until something submitted from now on has been marked."""
    [(newest,)] = stack.query("SELECT coalesce(max(id), 0) FROM assignments_submission")
    wait_until(lambda: stack.query("SELECT 1 FROM assignments_marking WHERE submission_id > %s", newest))


@pytest.fixture(scope="module")
def night(stack):
    """The faults share one wait for the sweep, which finds a lost task after 10 to 15 seconds."""
    with Stream(stack, pause=0.3) as stream:
        await_recovery(stack, stream)
        for fault in FAULTS:
            stream.fault = fault.__name__
            stream.await_receipts(2)
            fault(stack, stream)
            await_recovery(stack, stream)
    wait_until(lambda: not pending(stack))
    return stream


@pytest.mark.services
@pytest.mark.xdist_group("stack")
@pytest.mark.parametrize("fault", [fault.__name__ for fault in FAULTS])
def test_every_acknowledged_submission_is_marked_once(night, fault):
    night.assert_marked_once(fault)


@pytest.mark.services
@pytest.mark.xdist_group("stack")
def test_the_logs_of_that_night_hold_no_answer_or_token(night, stack):
    night.visitor().get("/link/a-one-time-token/?token=a-one-time-token")
    wait_until(lambda: "GET /link/<str:token>/" in stack.logs())
    logs = stack.logs() + stack.postgres.output()
    answers = [text for key in night.cohort["keys"] for text in key.values() if "x" in text]
    secrets = [stack.dot_env["POSTGRES_PASSWORD"], stack.dot_env["COSET_SECRET_KEY"], "a-one-time-token"]
    assert "OperationalError" in logs
    assert [text for text in [*answers, *secrets, *night.cohort["sessions"], "Ticket"] if text in logs] == []


@pytest.mark.skipif(os.name != "posix", reason="It needs POSIX signals.")
def test_the_embedded_server_loses_nothing_to_kill_9(tmp_path):
    def killed_with_work_in_hand():
        with frozen(server):
            if pending(site):
                server.kill()
                return True
        return False

    with Embedded(tmp_path) as site:
        server = site.services["web"]
        with Stream(site, pause=0.02) as stream:
            stream.await_receipts(5)
            wait_until(killed_with_work_in_hand)
            stream.await_failed_post()
            # As if it had been down for a while, so that the first sweep has no reason to wait.
            site.query("UPDATE assignments_submission SET queued_at = datetime(queued_at, '-1 minute')")
            server.start()
            stream.await_receipts(5)
        wait_until(lambda: not pending(site))
        stream.assert_marked_once("calm")
