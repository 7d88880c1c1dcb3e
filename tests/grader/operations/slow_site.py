"""A site whose posts wait until they are let go, and whose every reply says when its request arrived."""

import threading

from grader.core.arrivals import arrived_at

let_go = threading.Event()


def application(environ, start_response):
    if environ["PATH_INFO"] == "/let-go":
        let_go.set()
    elif environ["REQUEST_METHOD"] == "POST":
        let_go.wait(60)
    body = f"{arrived_at.get().timestamp()} {environ['wsgi.input'].read().decode()}".encode()
    start_response("200 OK", [("Content-Length", str(len(body)))])
    return [body]
