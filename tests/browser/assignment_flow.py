"""The whole way through, by pages alone, so that it runs against any stack given its address.

The students work from what their page shows, with arithmetic that shares nothing with the engine.
"""

import re
from functools import reduce
from itertools import combinations
from operator import xor
from uuid import uuid4

from playwright.sync_api import expect

from tests.browser.conftest import sign_in
from tests.grader.factories import PASSWORD

TITLE = "Correct exactly two errors"
TEMPLATE = f"""
title: {TITLE}
kind: bch.decode
options: {{q: 16, t: 2, errors: 2, method: direct}}
"""
MARKING = 60_000
POWERS = [1, 2, 4, 8, 3, 6, 12, 11, 5, 10, 7, 14, 15, 13, 9]  # of a root of x^4 + x + 1


def syndromes(places):
    return [reduce(xor, (POWERS[j * place % 15] for place in places), 0) for j in (1, 3)]


def typed(element):
    return f"a^{POWERS.index(element)}" if element else "0"


def decoded_with(received, errors):
    """Every step, for someone whose syndromes are those of errors in these two places."""
    word = "".join(str(int(bit) ^ (place in errors)) for place, bit in enumerate(received))
    first, second = errors
    return {
        "syndromes": ", ".join(map(typed, syndromes(errors))),
        "error_count": "2",
        "locator": f"1 + {typed(POWERS[first] ^ POWERS[second])} z + a^{(first + second) % 15} z^2",
        "positions": f"{first}, {second}",
        "codeword": word,
        "message": word[8:],
    }


def with_slip_in_s3(received):
    s1, s3 = syndromes([place for place, bit in enumerate(received) if bit == "1"])
    pairs = [pair for pair in combinations(range(15), 2) if syndromes(pair)[0] == s1]
    right = next(pair for pair in pairs if syndromes(pair)[1] == s3)
    # Wrong places that change the message, and leave something of it, so that every later step differs.
    sheets = [decoded_with(received, pair) for pair in pairs if pair != right]
    key = decoded_with(received, right)
    return key, next(sheet for sheet in sheets if sheet["message"] not in (key["message"], "0" * 7))


def assign(page, site):
    """Make a course with one published question, and give its join code and the assignment's address."""
    page.goto(f"{site}/new-course/")
    page.get_by_label("Title").fill("Coding Theory")
    page.get_by_role("button", name="Create course").click()
    page.get_by_role("link", name="Question bank").first.click()
    page.get_by_role("link", name="Import").first.click()
    page.get_by_label("Or paste it here").fill(TEMPLATE)
    page.get_by_role("button", name="Import").click()
    page.get_by_role("link", name="People").click()
    code = page.locator(".join-code").inner_text()
    page.get_by_role("link", name="Assignments").click()
    page.get_by_role("link", name="New assignment").click()
    page.get_by_label("Title").fill("Decoding")
    page.get_by_label("Due", exact=True).fill("2099-06-01T17:00")
    page.get_by_label("Tries", exact=True).fill("2")
    page.get_by_role("button", name="Save and choose questions").click()
    page.get_by_label("Search the bank").fill(TITLE)
    page.get_by_role("button", name="Search").click()
    page.get_by_role("button", name=f"Add {TITLE}").click()
    page.get_by_role("link", name="Done, with 1 question").click()
    page.get_by_label(f"Points of {TITLE}").fill("9")
    page.get_by_role("button", name="Save").click()
    expect(page.get_by_text("total is 9 points")).to_be_visible()
    page.get_by_role("button", name="Publish").click()
    expect(page.get_by_text("The assignment is published.")).to_be_visible()
    return code, page.url


def join_and_open(page, site, code, name):
    page.goto(f"{site}/join/")
    page.get_by_label("Course code").fill(code)
    page.get_by_label("Full name").fill(name)
    page.get_by_label("Email").fill(f"{uuid4().hex}@example.edu")
    page.get_by_label("Password").fill(PASSWORD)
    page.get_by_role("button", name="Create account and join").click()
    page.get_by_role("link", name="Decoding").click()
    page.get_by_role("link", name=TITLE).click()
    return received_word(page)


def received_word(page):
    line = page.locator(".statement p", has=page.locator("annotation", has_text="r ="))
    line.wait_for()
    return "".join(re.findall("[01]", "".join(line.locator("annotation").all_text_contents())))


def hand_in(page, answers):
    for step, text in answers.items():
        page.locator(f"#step-{step}").fill(text)
    page.get_by_role("button", name="Submit").click()


def expect_follow_through(page):
    expect(page.locator("#result")).to_contain_text("There is a slip in step 1", timeout=MARKING)
    expect(page.locator("#result")).to_contain_text("8 out of 9 points")
    verdicts = ["Partly right", "Correct", *["Follow-through"] * 4]
    expect(page.locator(".verdict-name")).to_contain_text(verdicts)


def run_flow(new_page, site, instructor_email, password=PASSWORD):
    """Give the instructor's page and the slipping student's, each left on the marked sheet."""
    instructor = sign_in(new_page(), site, instructor_email, password)
    code, scores = assign(instructor, site)
    careful, slipping = new_page(), new_page()
    first = join_and_open(careful, site, code, "Student 01")
    second = join_and_open(slipping, site, code, "Student 02")
    assert len(first) == len(second) == 15
    assert first != second
    slipping.reload()
    assert received_word(slipping) == second

    hand_in(careful, with_slip_in_s3(first)[0])
    expect(careful.locator("#result")).to_contain_text("9 out of 9 points", timeout=MARKING)

    hand_in(slipping, {"syndromes": "a^3, a^"})
    expect(slipping.locator("#echo-syndromes")).to_contain_text("Cannot be read")
    expect(slipping.get_by_text("2 of 2 tries left")).to_be_visible()
    key, slipped = with_slip_in_s3(second)
    hand_in(slipping, slipped)
    expect_follow_through(slipping)
    assert key["codeword"] not in slipping.content().replace(" ", "")

    instructor.goto(scores)
    expect(instructor.get_by_role("row", name="Student 01")).to_contain_text("9 / 9")
    instructor.get_by_role("row", name="Student 02").get_by_role("link", name="8", exact=True).click()
    expect_follow_through(instructor)
    return instructor, slipping
