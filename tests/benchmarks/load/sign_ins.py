"""A hall signs in with passwords, all from one address, while another class is answering."""

import time
from types import SimpleNamespace

from tests.benchmarks.load.report import TEMPLATE, figure
from tests.benchmarks.load.rush import rush, spread
from tests.services.visitor import Visitor

PASSWORD = "a made-up passphrase"
ARRIVAL_SECONDS = 10


def sign_ins(site, count):
    site.call("enrol", "hall", count, TEMPLATE)
    emails = site.call("give_passwords", "hall", PASSWORD)
    people = [SimpleNamespace(visitor=Visitor(site.url), email=email) for email in emails]
    hall = SimpleNamespace()

    def sign_in(person):
        assert person.visitor.get("/sign-in/").status == 200
        person.visitor.sign_in(person.email, PASSWORD)
        assert person.visitor.get("/courses/hall/").status == 200

    def open_the_door():
        started = time.monotonic()
        hall.errors = spread(people, ARRIVAL_SECONDS, sign_in)
        hall.seconds = time.monotonic() - started

    rush(site, count, 60, meanwhile=open_the_door).report(site)
    figure("sign-ins that failed", len(hall.errors), under=1)
    for error in sorted(set(hall.errors)):
        print(f"    {error}")
    figure(f"all {count:,} are signed in after", hall.seconds, "s", under=60)
