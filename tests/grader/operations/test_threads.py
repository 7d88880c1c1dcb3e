import threading

import pytest

from grader.core.queue import app, enqueue

started, release, marked = threading.Event(), threading.Event(), threading.Event()


@app.task
def slow_background_work():
    started.set()
    release.wait(60)


@app.task(name="grader.assignments.tasks.mark_nothing")
def quick_marking():
    marked.set()


@pytest.mark.parametrize("run", ["first", "after a restart"])
def test_marking_does_not_wait_behind_background_work(worker, run):
    for event in (started, release, marked):
        event.clear()
    enqueue(slow_background_work)
    assert started.wait(30)
    enqueue(quick_marking)
    try:
        assert marked.wait(30)
    finally:
        release.set()
