from dataclasses import replace

import pytest

from grader.assignments.models import Submission, Variant
from grader.assignments.services.assigned_questions import add_question
from grader.assignments.services.variants import variant_for
from grader.bank import selectors
from grader.bank.models import Entry
from grader.bank.services import templates
from questions.bank.library import shipped_templates
from questions.models import QuestionTemplate
from tests.grader.assignments.factories import make_assignment, make_question, make_submission
from tests.grader.bank.conftest import make_entry, url
from tests.grader.bank.pages import filled
from tests.grader.review.conftest import RIGHT, SEVEN


def edit(client, entry, **changes):
    address = url("edit", entry.key)
    client.post(address, filled(client.get(address)) | {"action": "save"} | changes)
    entry.refresh_from_db()


def test_a_template_shows_a_sample_its_solution_and_a_small_pool(assistant_client, entry):
    assert entry.key in assistant_client.get(url("list"), {"search": "our own", "topic": "?"}).text
    page = assistant_client.get(url("detail", entry.key)).text
    assert "Worked solution" in page
    assert "There are 3 different problems" in page


def test_faults_in_the_wording_are_pointed_out_after_saving(assistant_client, course):
    page = assistant_client.get(url("detail", make_entry(course, wording="Factor $x^{n$.").key)).text
    assert "“x^{n” cannot be typeset" in page
    assert "no placeholder for n." in page


def test_samples_are_fresh_and_a_seed_brings_one_back(assistant_client, entry):
    def sample(**query):
        return assistant_client.get(url("detail", entry.key), query, headers={"HX-Request": "true"}).text

    assert sample(seed="a") == sample(seed="a")
    assert any(sample() != sample() for _ in range(20))


def test_trying_it_marks_and_stores_nothing(assistant_client, course):
    address = url("try", make_entry(course, **SEVEN).key)
    answers = {f"step-{name}": text for name, text in RIGHT.items()}
    assert "Worked solution" not in assistant_client.get(address).text
    assert "scores 66.7%" in assistant_client.post(address, answers | {"step-code_count": "5"}).text
    assert "scores 100%" in assistant_client.post(address, {"key": ""}).text
    assert "could not be read" in assistant_client.post(address, {"step-factors": "(x+"}).text
    assert not (Variant.objects.exists() or Submission.objects.exists())


def test_copies_have_slugs_of_their_own(instructor_client):
    slug, original = next(iter(shipped_templates().items()))
    pages = [filled(instructor_client.get(url("copy", slug))) for _ in range(2)]
    assert not Entry.objects.exists()
    # The first is sent twice, as by a double click.
    for unsaved in [pages[0], *pages]:
        instructor_client.post(url("copy", slug), unsaved | {"action": "save"})
    copies = [entry.current.template for entry in Entry.objects.order_by("pk")]
    assert [copy.slug for copy in copies] == [slug, f"{slug}-2"]
    assert copies[0].title == f"{original.title} (copy)"


def test_an_assignment_keeps_its_version_until_it_is_updated(instructor_client, course, student, entry):
    assignment = make_assignment(course)
    instructor_client.post(url("assign", entry.key), {"assignment": assignment.pk})
    question = assignment.questions.get()
    update = url("update", entry.key, question.pk)
    edit(instructor_client, entry, **{"option-n": "21"})
    assert assignment.questions.get().template.template.options["n"] == "7|9|15"
    instructor_client.post(update)
    assert variant_for(assignment.questions.get(), student).problem["given"]["n"] == "21"

    edit(instructor_client, entry, title="Reworded")
    instructor_client.post(update)
    edit(instructor_client, entry, title="Reweighted", **{"weight-factors": "9"})
    assert "what is drawn, asked or weighed has changed" in instructor_client.post(update, follow=True).text
    instructor_client.post(url("delete", entry.key))
    assert (Entry.objects.count(), assignment.questions.get().title) == (0, "Reworded")


def test_updating_keeps_the_assignment_s_own_weights(instructor_client, course, entry):
    question = add_question(make_assignment(course), entry.current, weights={"factors": 7, "cosets": 5})
    edit(instructor_client, entry, **{"ask-cosets": "", "weight-factors": "2", "weight-code_count": "4"})
    instructor_client.post(url("update", entry.key, question.pk))
    question.refresh_from_db()
    assert (question.template, question.weights) == (entry.current, {"factors": 7, "code_count": 1})


def test_a_save_from_a_stale_page_shows_the_conflict_first(instructor_client, entry):
    address = url("edit", entry.key)
    stale = filled(instructor_client.get(address)) | {"action": "save", "title": "Mine"}
    edit(instructor_client, entry, difficulty="hard")
    page = instructor_client.post(address, stale)
    assert "changed the difficulty" in page.text
    assert Entry.objects.get().current.title == "Our own question"
    instructor_client.post(address, filled(page) | {"action": "save"})
    assert (Entry.objects.get().current.title, entry.revisions.count()) == ("Mine", 3)


def test_saving_a_template_that_was_deleted_meanwhile_loses_nothing(instructor_client, entry):
    address = url("edit", entry.key)
    typed = filled(instructor_client.get(address)) | {"action": "save", "title": "Mine"}
    templates.delete(entry)
    instructor_client.post(address, typed)
    assert Entry.objects.get().current.template.options["n"] == "7|9|15"


def test_browsing_goes_by_topic_and_says_where_a_template_is_used(assistant_client, course):
    shipped = selectors.find(course, "viterbi-four-states")
    # As an earlier release shipped it.
    earlier = QuestionTemplate.store(replace(shipped.template, minutes=99))
    add_question(make_assignment(course, title="Week 11"), earlier)
    assert assistant_client.get(url("list")).context["page"][0].template.topic == "basics"
    page = assistant_client.get(url("list"), {"topic": "convolutional"}).text
    assert ("Week 11</a>" in page, "Marked by Coset" in page, "BCH word" in page) == (True, True, False)
    page = assistant_client.get(url("detail", shipped.key)).text
    assert ("has an earlier version" in page, "viterbi-two-states" in page) == (True, True)


def test_an_assignment_with_work_handed_in_is_not_offered(instructor_client, course, student, entry):
    begun, fresh = make_assignment(course), make_assignment(course)
    make_submission(make_question(begun), student)
    assert list(instructor_client.get(url("detail", entry.key)).context["form"].assignments) == [fresh]


def test_restoring_a_version(instructor_client, entry):
    first = entry.revisions.get()
    edit(instructor_client, entry, title="Second thoughts")
    assert "who changed the title<" in instructor_client.get(url("detail", entry.key)).text
    instructor_client.post(url("restore", entry.key, first.pk))
    assert (Entry.objects.get().current, entry.revisions.count()) == (first.version, 3)


@pytest.mark.parametrize("name", ["detail", "export", "try", "edit", "copy", "share", "delete", "assign"])
def test_students_and_other_courses_reach_nothing(student_client, outsider, outsider_client, entry, name):
    assert student_client.post(url(name, entry.key)).status_code == 403
    assert outsider_client.post(url(name, entry.key, course=outsider.course.slug)).status_code == 404


def test_only_the_owning_instructor_changes_a_shared_template(
    assistant_client, outsider, outsider_client, entry
):
    templates.share(entry, True)
    for name in ("edit", "share", "delete"):
        assert assistant_client.post(url(name, entry.key)).status_code == 403
        assert outsider_client.post(url(name, entry.key, course=outsider.course.slug)).status_code == 403
