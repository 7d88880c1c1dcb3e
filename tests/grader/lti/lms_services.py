"""The test platform's gradebook and roster, with the rules that Canvas and Moodle apply."""

import itertools
import json
import re
from collections import Counter, defaultdict
from datetime import datetime
from html import escape

ROLE = "http://purl.imsglobal.org/vocab/lis/v2/membership"
LEARNER, TEACHER = f"{ROLE}#Learner", f"{ROLE}#Instructor"
AGS = "https://purl.imsglobal.org/spec/lti-ags/scope/"
NRPS = "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly"
TEST_USER = "http://purl.imsglobal.org/vocab/lti/system/person#TestUser"
PAGE = 2


class Refusal(Exception):
    """A status of None hangs up with no reply."""

    def __init__(self, status, reason=""):
        self.status, self.reason = status, reason


def require(condition, status, reason):
    if not condition:
        raise Refusal(status, reason)


class Services:
    def __init__(self, flavour):
        self.flavour, self.query = flavour, "?type_id=1" if flavour == "moodle" else ""
        self.rosters, self.items, self.numbers = defaultdict(dict), defaultdict(dict), itertools.count(1)
        self.cells, self.stamps, self.attempts, self.accepted, self.refused = {}, {}, Counter(), [], []
        self.unpublished, self.allows_new_items = set(), True
        self.text_only, self.locked, self.submitted_at, self.most_attempts = set(), set(), {}, None
        # Run once: before the next score is judged, and after it is stored.
        self.before_score = self.after_score = None

    def add_item(self, context, item):
        require(item.get("label") and item.get("scoreMaximum", 0) > 0, 400, "No label or maximum.")
        number = str(next(self.numbers))
        self.items[context][number] = item | {
            "id": f"{self.url}/courses/{context}/items/{number}{self.query}"
        }
        return self.items[context][number]

    def scores(self, context="course-1"):
        """What the gradebook shows, by column label and student."""
        items = self.items[context]
        return {(items[n]["label"], user): score for (n, user), score in self.cells.items() if n in items}

    def serve(self, request, context, path):
        require(request.headers.get("User-Agent"), 403, "A User-Agent is required.")
        if path == "members":
            self.authorise(request, NRPS)
            require("membershipcontainer" in request.headers["Accept"], 406, "Wrong media type.")
            members = self.page(request, self.rosters[context])
            return {"members": members and [self.as_listed(member) for member in members]}
        require(not self.query or request.get_data.get("type_id") == "1", 400, "type_id is missing.")
        if path == "items" and request.method == "GET":
            self.authorise(request, f"{AGS}lineitem" if self.allows_new_items else f"{AGS}lineitem.readonly")
            return self.page(request, self.items[context])
        if path == "items":
            self.authorise(request, f"{AGS}lineitem")
            return self.add_item(context, json.loads(request.body))
        found = re.fullmatch(r"items/(\d+)(/scores|/results|)", path)
        require(found and found[1] in self.items[context], 404, "No such line item.")
        if request.method == "DELETE":
            self.authorise(request, f"{AGS}lineitem")
            require("resourceLinkId" not in self.items[context][found[1]], 403, "It belongs to a link.")
            return self.items[context].pop(found[1])
        if found[2] == "/results":
            self.authorise(request, f"{AGS}result.readonly")
            return self.page(request, self.results(context, found[1]))
        self.authorise(request, f"{AGS}score")
        require(
            request.headers["Content-Type"] == "application/vnd.ims.lis.v1.score+json", 415, "Wrong type."
        )
        self.run_hook("before_score")
        try:
            self.take_score(context, found[1], json.loads(request.body))
        except Refusal as refusal:
            self.refused.append(refusal.status)
            raise
        self.run_hook("after_score")
        return {}

    def as_listed(self, member):
        if self.flavour != "moodle":
            return member
        return member | {key: escape(member[key]) for key in member if key.endswith("name")}

    def results(self, context, number):
        """Scores are rescaled to the column."""
        maximum, results = self.items[context][number]["scoreMaximum"], {}
        for (item, user), score in self.cells.items():
            if item == number:
                results[user] = {"userId": user}
                if score:
                    results[user] |= {
                        "resultScore": round(score[0] * maximum / score[1], 5),
                        "resultMaximum": maximum,
                    }
        return results

    def run_hook(self, name):
        if hook := getattr(self, name):
            setattr(self, name, None)
            hook()

    def page(self, request, rows):
        start = int(request.get_data.get("start", 0))
        if start + PAGE < len(rows):
            url = f"{self.url}{request.path}?type_id=1&start="
            rel = "next" if self.flavour == "moodle" else '"next"'
            request.reply_headers["Link"] = f'<{url}0>; rel="first", <{url}{start + PAGE}>; rel={rel}'
        return list(rows.values())[start : start + PAGE]

    def take_score(self, context, number, score):
        cell = (number, score["userId"])
        require(re.search(r"\.\d{3,}(Z|[+-]\d\d:\d\d)$", score["timestamp"]), 400, "No fraction or zone.")
        require("scoreGiven" not in score or score.get("scoreMaximum", 0) > 0, 400, "No scoreMaximum.")
        require({"activityProgress", "gradingProgress"} <= score.keys(), 400, "No progress.")
        is_student = LEARNER in self.rosters[context].get(score["userId"], {}).get("roles", [])
        stamp = datetime.fromisoformat(score["timestamp"]).timestamp()
        if self.flavour == "canvas":
            require(is_student, 422, "User not found in course or is not a student")
            require(number not in self.unpublished, 422, "This assignment is still unpublished")
            require(stamp >= self.stamps.get(cell, 0), 400, "The timestamp is before the last update")
            extension = score.get("https://canvas.instructure.com/lti/submission", {})
            if extension.get("new_submission", True):
                has_room = self.attempts[cell] != self.most_attempts
                require(has_room, 422, "The maximum number of allowed attempts has been reached")
                self.attempts[cell] += 1
                self.submitted_at[cell] = score.get("submission", {}).get("submittedAt", score["timestamp"])
            counts = score["gradingProgress"] in ("FullyGraded", "PendingManual")
        else:
            require(is_student, 400, "Incorrect score received")
            require(
                int(stamp) > int(self.stamps.get(cell, 0)), 409, "Refusing score with an earlier timestamp"
            )
            require(cell not in self.locked, 500, "")
            counts = score["gradingProgress"] == "FullyGraded" and number not in self.text_only
        self.stamps[cell] = stamp
        self.cells[cell] = (
            (score["scoreGiven"], score["scoreMaximum"]) if counts and "scoreGiven" in score else None
        )
        self.accepted.append(score)
