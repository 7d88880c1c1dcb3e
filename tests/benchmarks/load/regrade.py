"""A regrade over REST that changes every grade of a class in which each has three marked tries."""

import time

import requests

from tests.benchmarks.load.report import TEMPLATE
from tests.services.visitor import Visitor


def regrade_seconds(stack, count):
    cohort = stack.call("populate", count, TEMPLATE, 0)
    with stack.postgres.connect("coset") as connection:
        connection.execute("VACUUM ANALYZE")
    page = Visitor(stack.url, cohort["instructor"]).post(
        "/courses/growth/api/", {"name": "x", "scope": "write"}
    )
    script = requests.Session()
    script.trust_env = False
    script.headers["Authorization"] = "Bearer " + page.find(r'value="(coset_[^"]+)"')

    def call(method, path, **body):
        reply = script.request(method, f"{stack.url}/api/v1/{path}", json=body or None, timeout=60)
        assert reply.ok, reply.text
        return reply.json()

    def wait_for(status):
        for _ in range(2400):
            if call("GET", path)["status"] == status:
                return
            time.sleep(0.25)
        raise TimeoutError(f"never {status}")

    assignment = call("GET", f"questions/{cohort['question']}/")["assignment"]
    change = {"id": cohort["question"], "points": 20, "weights": {"syndromes": 5}}
    started = time.monotonic()
    proposed = call("POST", "regrades/", assignment=assignment, reason="Reweighed.", questions=[change])
    path = f"regrades/{proposed['id']}/"
    wait_for("previewed")
    call("POST", f"{path}apply/", never_lower=True)
    wait_for("applied")
    seconds = time.monotonic() - started
    assert stack.query("SELECT count(*) FROM assignments_grade WHERE points = 20") == [(count,)]
    return seconds
