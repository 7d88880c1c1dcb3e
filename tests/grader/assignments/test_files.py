import io

import pytest
import yaml
from django.core.exceptions import ValidationError
from django.core.files.uploadedfile import SimpleUploadedFile
from PIL import Image

from grader.assignments import tasks
from grader.assignments.models import Submission, Variant
from grader.assignments.models.work import Attachment
from grader.assignments.services import attachments, labs, marking_queue
from grader.assignments.services.variants import variant_for
from tests.grader.assignments.conftest import change, seven
from tests.grader.assignments.factories import WRITTEN, hours, make_question, make_template
from tests.grader.assignments.test_student_pages import form, url

LAB = yaml.safe_load("""
let: {F: GF(2), W: "[random_word(F, 60, weight=30) for i in range(800)]"}
files: [W]
wording: Flip nothing.
parts: [{name: same, ask: Copy each word., answer: "[w for w in W]", upload: yes}]
""")


def photograph(name="proof.png", shade=0):
    data = io.BytesIO()
    Image.new("L", (8, 8), shade).save(data, "PNG")
    return SimpleUploadedFile(name, data.getvalue())


@pytest.fixture
def essay(assignment, student):
    return variant_for(make_question(assignment, seven(written=WRITTEN)), student)


def test_a_photograph_alone_is_work_that_only_its_owner_and_staff_see(
    student_client, classmate_client, assistant_client, essay
):
    page = url("question", essay.question)
    for _ in range(2):
        student_client.post(page, form(essay, {"written": ""}, **{"file-written": photograph()}))
    submission, attachment = Submission.objects.get(), Attachment.objects.get()
    marking_queue.mark_pending(submission.pk)
    assert Submission.objects.get().current.awaits_staff
    address = url("attachment", essay, attachment)
    assert address in assistant_client.get(url("sheet", essay)).text
    clients = (student_client, assistant_client, classmate_client)
    assert [client.get(address).status_code for client in clients] == [200, 200, 404]

    removed = student_client.post(page, form(essay, {}, detach=attachment.pk), follow=True).text
    assert address not in removed and "Draft saved, not submitted" in removed
    assert address in student_client.get(page, {"try": 1}).text
    assert student_client.get(address)["Content-Type"] == "image/jpeg"


def test_a_file_that_is_refused_submits_nothing_and_loses_no_typing(student_client, essay):
    fields = form(essay, {"written": "Because"}, **{"file-written": SimpleUploadedFile("a.png", b"<svg>")})
    page = student_client.post(url("question", essay.question), fields)
    assert page.status_code == 422 and "is not a JPEG, PNG, HEIC or PDF" in page.text
    assert Variant.objects.get().draft == {"written": "Because"} and not Submission.objects.exists()


def test_files_go_with_the_draft_when_time_ends_and_then_stay(assignment, essay):
    change(assignment, due_at=hours(-1))
    unwanted = attachments.attach(essay, "written", photograph("blurred.png"), received_at=hours(-3))
    kept = attachments.attach(essay, "written", photograph(shade=9), received_at=hours(-2))
    attachments.detach(essay, unwanted.pk, hours(-1.5))
    with pytest.raises(ValidationError, match="closed"):
        attachments.detach(essay, kept.pk)
    with pytest.raises(ValidationError, match="Only a written part"):
        attachments.attach(essay, "factors", photograph())
    tasks.sweep_unsent_drafts()
    assert Submission.objects.get().attachments == {"written": [Attachment.objects.get().summary]}


def test_a_lab_is_downloaded_uploaded_and_marked_off_the_ordinary_queue(
    student_client, classmate_client, assignment, student, monkeypatch
):
    lab = variant_for(make_question(assignment, make_template("composed", **LAB)), student)
    page = url("question", lab.question)
    address = url("draft", lab).replace("draft", "files/W")
    assert address in student_client.get(page).text and classmate_client.get(address).status_code == 404
    lines = student_client.get(address).text.splitlines()
    output = "\r\n".join(lines[:720] + ["0" * 60] * 80).encode("utf-16")
    upload = {"file-same": SimpleUploadedFile("out.txt", output), "save": 1}
    assert (
        "800 lines uploaded" in student_client.post(page, form(lab, {"same": ""}, **upload), follow=True).text
    )

    queued = []
    monkeypatch.setattr(marking_queue, "enqueue", lambda task, pk: queued.append(task.name))
    student_client.post(page, form(lab, {}))
    assert [tasks.app.amqp.router.route({}, name)["queue"].name for name in queued] == ["background"]
    tasks.check_bulky_submission(Submission.objects.get().pk)
    marked = student_client.get(page).text
    assert "9 out of 10" in marked and len(marked) < 20_000


def test_output_that_cannot_be_read_is_refused_at_upload_and_the_last_is_kept(assignment, student):
    small = LAB | {"let": LAB["let"] | {"W": LAB["let"]["W"].replace("800", "3")}}
    lab = variant_for(make_question(assignment, make_template("composed", **small)), student)
    output = lab.sheet.file("W")
    labs.upload_output(lab, "same", SimpleUploadedFile("good.txt", output.encode()))
    with pytest.raises(ValidationError, match=r"“long.txt” cannot be read.*5,?000"):
        labs.upload_output(lab, "same", SimpleUploadedFile("long.txt", output.encode() * 2000))
    lab.refresh_from_db()
    assert lab.draft == {"same": output}


def test_staff_download_a_lab_in_the_preview(assistant_client, assignment):
    small = LAB | {"let": LAB["let"] | {"W": LAB["let"]["W"].replace("800", "3")}}
    page = url("preview_question", make_question(assignment, make_template("composed", **small)))
    assert "?seed=a&amp;file=W" in assistant_client.get(page, {"seed": "a"}).text
    assert len(assistant_client.get(page, {"seed": "a", "file": "W"}).text.splitlines()) == 3


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be"])
def test_output_reads_the_same_however_it_was_saved(encoding):
    assert labs.text_of(SimpleUploadedFile("out.txt", "1 α\r\n0 1\r\n".encode(encoding))) == "1 α\n0 1\n"


@pytest.mark.parametrize(
    ("data", "cause"),
    [(b"\x7fELF\2\0", "not plain text"), (b" \n", "empty"), (b"1" * 2_100_000, "2 MB")],
    ids=["program", "empty", "large"],
)
def test_a_file_that_is_no_output_is_refused(data, cause):
    with pytest.raises(ValidationError, match=cause):
        labs.text_of(SimpleUploadedFile("out.txt", data))
