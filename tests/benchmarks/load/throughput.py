"""How many submissions a second are stored and marked, against the floor of the same stack."""

import statistics
import time
from concurrent.futures import ThreadPoolExecutor
from operator import truediv

from tests.benchmarks.load.report import TEMPLATE, figure
from tests.conftest import wait_until
from tests.services.processes import free_port
from tests.services.stack import answers
from tests.services.stream import pending
from tests.services.visitor import Visitor, as_fields

CLIENTS, ROUNDS = 8, 11


def rate(url, path, posts, is_done):
    """Send the (session, fields) posts as fast as they are taken, and count until the worker has finished."""

    def send(share):
        visitor = Visitor(url)
        for session, fields in share:
            visitor.cookies["sessionid"] = session
            assert visitor.post(path, fields).status == 302

    started = time.perf_counter()
    with ThreadPoolExecutor(CLIENTS) as pool:
        list(pool.map(send, [posts[client::CLIENTS] for client in range(CLIENTS)]))
    wait_until(is_done, 300)
    return len(posts) / (time.perf_counter() - started)


def start_floor(stack):
    address = f"127.0.0.1:{free_port()}"
    command = [*stack.command("web")[:-1], address, "tests.benchmarks.load.floor:application"]
    stack.add("floor", command, is_ready=lambda: answers(f"http://{address}/static/coset.css")).wait()
    return f"http://{address}"


def throughput(stack, count):
    def is_drained():
        return not stack.redis.client.llen("marking")

    def is_marked():
        # Redis first, because each look at the database costs it a new connection.
        return is_drained() and not pending(stack)

    floor_url, floors, ours = start_floor(stack), [], []
    for number in range(ROUNDS):
        cohort = stack.call("enrol_with_keys", f"throughput-{number}", count // 2, TEMPLATE)
        posts = list(zip(cohort["sessions"], map(as_fields, cohort["keys"]), strict=True))
        floors.append(rate(floor_url, "/", posts * 3, is_drained))
        ours.append(rate(stack.url, cohort["question_page"], posts, is_marked))
    figure("the floor", statistics.median(floors), "/s")
    figure("submissions stored and marked", statistics.median(ours), "/s")
    # Round by round, because a shared machine's speed drifts.
    share = statistics.median(map(truediv, ours, floors))
    figure("throughput as a share of the floor", share, at_least=0.5, digits=2)
