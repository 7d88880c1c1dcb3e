"""Composed questions, written steps, hints, labs and paper, from the template to the marks."""

import io

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from PIL import Image

from grader.assignments.services.marking_queue import mark_pending
from tests.grader.api.factories import Api

REPETITION = {
    "title": "A repetition code",
    "kind": "composed",
    "let": {"n": "choose(7)", "W": "[3, 5, 6]"},
    "wording": "Take the binary repetition code of length {{ n }}.",
    "parts": [
        {
            "name": "t",
            "ask": "How many errors does it correct?",
            "answer": "(n - 1) // 2",
            "hint": "Halve it.",
        },
        {"name": "why", "ask": "Why?", "written": {"rubric": [{"criterion": "Majority", "points": 2}]}},
        {"name": "rest", "ask": "Subtract each of {{ W }} from n.", "answer": "[n - w for w in W]"},
    ],
}


@pytest.fixture
def assign(teaching):
    def assign(template=REPETITION, **settings):
        questions = [{"template": teaching.post("templates/", template, 201)["key"], "points": 9}]
        body = {"title": "Week 1", "is_published": True, "questions": questions, **settings}
        assignment = teaching.post("assignments/", body, 201)
        return teaching.all(f"questions/?assignment={assignment['id']}")[0]

    return assign


def marked(api, path, body):
    submission = api.post(path, body, 202)
    mark_pending(submission["id"])
    return api.get(f"submissions/{submission['id']}/")


def test_items_a_written_step_and_its_photograph_and_rubric(assign, teaching, studying, classmate):
    question = assign()
    assert (set(question["weights"]), set(question["written_weights"])) == ({"t", "rest"}, {"why"})
    variant = studying.post("variants/", {"question": question["id"]})
    assert [step["name"] for step in variant["written_steps"]] == ["why"]
    assert "Majority" not in str(variant) and "n - 1" not in str(variant)

    picture = io.BytesIO()
    Image.new("RGB", (8, 8)).save(picture, "PNG")
    form = {
        "variant": variant["id"],
        "step": "why",
        "file": SimpleUploadedFile("page.png", picture.getvalue()),
    }
    photograph = studying.upload("attachments/", form, 201)
    answers = {"t": "3", "why": "Most bits are right.", "rest": "4, 2, 0"}
    submission = marked(studying, "submissions/", {"variant": variant["id"], "answers": answers})
    assert submission["attachments"] == {"why": [{"id": photograph["id"], "name": "page.jpg"}]}
    assert teaching.send("GET", f"attachments/{photograph['id']}/content/")["Content-Type"] == "image/jpeg"
    Api(classmate).get(f"attachments/{photograph['id']}/content/", 404)
    marking = submission["marking"]
    assert marking["steps"]["rest"]["items"] == ["correct", "correct", "incorrect"]
    assert ("items" in marking["steps"]["t"], marking["written_steps"]["why"]["verdict"]) == (
        False,
        "pending",
    )

    path = f"submissions/{submission['id']}/"
    teaching.post(f"{path}hand-mark/", {"rubric": [2], "comment": "Clear.", "seen": marking["id"]})
    teaching.post(f"{path}hand-mark/", {"rubric": [0], "seen": marking["id"]}, 409)
    lines = [{"criterion": "Majority", "points": 2, "was": 0}, {"criterion": "Ties", "points": 2}]
    [part] = teaching.call("PUT", f"questions/{question['id']}/rubric/", {"lines": lines})["parts"]
    assert (len(part["rubric"]), part["comments"]) == (2, ["Clear."])
    assert studying.get(path)["marking"]["written_steps"]["why"]["credit"] == 0.5

    studying.get(f"{path}first-wrong-step/", 403)
    assert teaching.get(f"{path}first-wrong-step/")["step"]["name"] == "rest"


def test_the_commands_and_the_bank_take_composed_questions(teaching):
    [problem] = teaching.post("draw/", {"kind": "composed", "seed": "1"})["problems"]
    assert teaching.post("mark/", teaching.post("solve/", problem))["score"] == 1
    assert teaching.faults("solve/", {"kind": "bch.decode"}) == {"given"}
    stored = teaching.post("templates/", REPETITION, 201)
    assert teaching.post("templates/", stored, 201)["parts"] == stored["parts"]
    assert "few-variants" in [
        each["code"] for each in teaching.get(f"templates/{stored['key']}/checks/")["warnings"]
    ]
    file = SimpleUploadedFile("bank.yaml", b"- {kind: cyclic.factor, slug: mine}")
    assert teaching.upload("templates/import/", {"file": file}) == {"added": 1, "updated": 0, "unchanged": 0}


def test_a_hint_in_marked_work_is_off_or_paid_for(assign, teaching, studying):
    question = assign()
    variant = studying.post("variants/", {"question": question["id"]})
    path = f"variants/{variant['id']}/"
    studying.post(f"{path}hint/", {"step": "t"}, 409)
    teaching.patch(f"assignments/{question['assignment']}/", {"gives_hints": True, "hint_cost": 0.5})
    assert "Halve" not in str(studying.get(path))
    studying.post(f"{path}hint/", {"step": "t", "cost": 0.25}, 409)
    assert "Halve" in studying.post(f"{path}hint/", {"step": "t", "cost": 0.5})["hints"]["t"]["method_html"]
    assert studying.get(path)["steps"][0]["method_hint"] == "Halve it."
    submission = marked(studying, "submissions/", {"variant": variant["id"], "answers": {"t": "3"}})
    assert (submission["hint_costs"], submission["points"]) == ({"t": 0.5}, 1.5)


def test_practice_names_the_method_and_offers_a_calculator(assign, teaching, studying):
    part = {"name": "d", "ask": "How many elements has ${{ F }}$?", "answer": "8", "hint": "Count."}
    question = assign({"kind": "composed", "let": {"F": "GF(8)"}, "parts": [part]}, is_practice=True)
    variant = studying.post("variants/", {"question": question["id"]})
    assert (variant["steps"][0]["method_hint"], variant["has_calculator"]) == ("Count.", True)
    path = f"variants/{variant['id']}/calculate/"
    assert studying.post(path, {"expression": "a^3 * a^4"})["text"] == "1"
    teaching.patch(f"assignments/{question['assignment']}/", {"has_calculator": False})
    studying.post(path, {"expression": "a"}, 409)


def test_the_bank_is_searched_followed_and_exported(assign, teaching):
    question = assign()
    assert "bch" in teaching.get("templates/?search=BCH+decodng")["results"][0]["kind"]
    [own] = teaching.all("templates/?source=own")
    assert own["marking"] == "1 part marked by hand"
    assert teaching.all(f"templates/{own['key']}/uses/") == [question]
    assert teaching.all(f"templates/{own['key']}/similar/")
    file = SimpleUploadedFile("bank.yaml", teaching.send("GET", "templates/export/?source=own").content)
    assert teaching.upload("templates/import/", {"file": file}) == {"added": 0, "updated": 0, "unchanged": 1}


def test_a_lab_is_downloaded_and_its_output_uploaded(assign, studying):
    part = {"name": "doubled", "ask": "Double each.", "answer": "[2 * w for w in W]", "upload": True}
    lab = {"kind": "composed", "let": {"W": "[3, 5, 6]"}, "files": ["W"], "parts": [part]}
    variant = studying.post("variants/", {"question": assign(lab)["id"]})
    path = f"variants/{variant['id']}/"
    assert (variant["files"], variant["steps"][0]["is_upload"]) == (["W"], True)
    lines = studying.send("GET", f"{path}file/?name=W").text.split()
    output = "\r\n".join(str(2 * int(line)) for line in lines).encode("utf-16")
    studying.upload(f"{path}output/", {"step": "doubled", "file": SimpleUploadedFile("out.txt", output)}, 204)
    assert marked(studying, "submissions/", {"variant": variant["id"], "includes_draft": True})["score"] == 1


def test_a_paper_copy_is_printed_and_typed_in(assign, teaching, student):
    question = assign()
    body = {"enrollments": [student.pk], "spare": 1}
    own, spare = teaching.post(f"assignments/{question['assignment']}/paper-copies/", body)["copies"]
    assert (own["enrollment"], spare["enrollment"]) == (student.pk, None)
    assert [step["points"] for step in own["questions"][0]["steps"]] == [3, 3, 3]
    [variant] = teaching.post(f"assignments/{question['assignment']}/open-copy/", {"code": own["code"]})[
        "variants"
    ]
    submission = marked(
        teaching, "submissions/from-paper/", {"variant": variant["id"], "answers": {"t": "3"}}
    )
    assert (submission["is_from_paper"], submission["points"]) == (True, 3)


def test_wrong_room_passwords_are_counted_even_with_a_key(assign, studying):
    path = f"assignments/{assign(room_password='Ring')['assignment']}/start/"
    refusals = [studying.post(path, {"password": "no"}, 400, **{"Idempotency-Key": "1"}) for _ in range(12)]
    assert "Too many" in refusals[-1]["error"]["message"]
