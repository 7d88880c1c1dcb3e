import gc
import os
import time

import pytest

# Most of the time of a migration or an import is otherwise spent collecting garbage.
gc.set_threshold(50_000)
SLOWEST_FIRST = ["services", "browser", "security", "upgrades", "grader"]


@pytest.hookimpl(optionalhook=True)
def pytest_xdist_auto_num_workers():
    """One more than the cores, because the tests of services spend much of their time waiting."""
    return (os.cpu_count() or 1) + 1


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(config, items):
    """Hand out whole files, slow ones first. Dealing out thousands of quick tests singly is slow."""

    def rank(item):
        folder = item.path.relative_to(config.rootpath).parts[1]
        return SLOWEST_FIRST.index(folder) if folder in SLOWEST_FIRST else len(SLOWEST_FIRST)

    items.sort(key=rank)
    for item in items:
        if rank(item) and not item.get_closest_marker("xdist_group"):
            item.add_marker(pytest.mark.xdist_group(f"{item.path.parent.name}.{item.path.stem}"))


def pytest_collection_finish():
    """What is loaded by now lasts to the end, so the garbage collector need not keep searching it."""
    gc.freeze()


@pytest.fixture(scope="session", autouse=True)
def no_stock_permissions():
    """Coset does not use them, and Django would make them again after every test that commits."""
    from django.contrib.contenttypes.management import create_contenttypes
    from django.db.models.signals import post_migrate

    post_migrate.disconnect(create_contenttypes)
    post_migrate.disconnect(dispatch_uid="django.contrib.auth.management.create_permissions")


def require(condition, reason):
    """Skip a test for want of a tool, except in CI, where nothing may be skipped."""
    if not condition:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)


def wait_until(condition, seconds=60):
    """Return the condition's first true value."""
    deadline = time.monotonic() + seconds
    while not (value := condition()):
        assert time.monotonic() < deadline, f"Still waiting after {seconds} s."
        time.sleep(0.05)
    return value


@pytest.fixture
def worker(transactional_db):
    """The embedded server's Celery workers, on empty queues. Sweeps run only when a test calls them."""
    from grader.core.queue import QUEUES, app
    from grader.operations.threads import workers

    with app.connection_for_write() as broker:
        for queue in QUEUES:
            broker.default_channel.queue_purge(queue)
    with workers():
        yield


@pytest.fixture(scope="session")
def stack(tmp_path_factory):
    """The distributed stack. Put its tests in xdist_group("stack"), so that they share one."""
    from tests.services.processes import services_are_installed
    from tests.services.stack import Distributed

    require(services_are_installed(), "PostgreSQL and Redis are not installed.")
    with Distributed(tmp_path_factory.mktemp("stack")) as running:
        yield running
