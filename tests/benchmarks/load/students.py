"""One student's visit: the requests that each build's own pages make for the same typing."""

import time

from tests.services.visitor import Visitor, as_fields

VERDICT = "verdict on the student's page"


class ReleasedStudent:
    POLL_PAUSES = (0.25, *[1] * 60)

    def __init__(self, site, cohort, session, timings):
        self.visitor, self.cohort, self.timings = Visitor(site.url, session), cohort, timings

    def timed(self, name, reply, *statuses):
        assert reply.status in statuses, f"{name}: status {reply.status}"
        self.timings[name].append(reply.seconds)
        return reply

    def open(self):
        self.timed("assignment page", self.visitor.get(self.cohort["assignment_page"]), 200)
        page = self.timed("question page, first visit", self.visitor.get(self.cohort["question_page"]), 200)
        self.stamp = page.find(r'name="variant" value="([^"]+)"')
        self.note(page)

    def note(self, page):
        self.draft_url = page.find(r'data-draft-url="([^"]+)"')

    def answer(self, typing_pause):
        typed = {}
        for step, text in self.key.items():
            typed[step] = text
            self.preview(step, typed)
            time.sleep(typing_pause)
        self.submitted = time.time()
        self.submit({"variant": self.stamp} | as_fields(typed))
        self.timings[VERDICT].append(time.time() - self.submitted)

    def preview(self, step, typed):
        # The first asks for every step's echo, and later ones for what changed.
        echoed = [other for other in self.key if len(typed) > 1 and other != step]
        fields = {"variant": self.stamp, "echoed": echoed} | as_fields(typed)
        self.timed("live preview", self.visitor.post(self.draft_url, fields), 200)

    def submit(self, fields):
        receipt = self.visitor.post(self.cohort["question_page"], fields, from_script=True)
        self.poll(self.timed("submit", receipt, 202).find(r'hx-get="([^"]+/marking/[^"]*)"'))

    def poll(self, url):
        for pause in self.POLL_PAUSES:
            time.sleep(pause)
            if self.timed("marked sheet, or a poll for it", self.visitor.get(url), 200, 204).status == 200:
                return
        raise TimeoutError("never marked")


class Student(ReleasedStudent):
    POLL_PAUSES = (0.4, 0.8, 1.8, *[3] * 20)

    def note(self, page):
        super().note(page)
        self.description = page.find(r'data-description="([^"]+)"')

    def preview(self, step, typed):
        fields = {"description": self.description} | as_fields({step: typed[step]})
        self.timed("live preview", self.visitor.post("/live-preview/", fields), 200)
        # The page saves a draft after two idle seconds. This typist has none, so give them one pause.
        if len(typed) == len(self.key) // 2:
            fields = {"variant": self.stamp, "echoed": list(typed)} | as_fields(typed)
            self.timed("saving a draft", self.visitor.post(self.draft_url, fields), 200)
