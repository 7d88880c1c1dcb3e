from random import Random

from grader.assignments.models import Grade, Pool, Submission
from grader.assignments.services import paper_answers, variants
from grader.assignments.services.marking_queue import mark_pending
from grader.assignments.services.sittings import questions_for
from tests.grader.assignments.conftest import HALF, RIGHT, change
from tests.grader.assignments.factories import hours, make_question
from tests.grader.assignments.test_student_pages import form, url


def test_answers_typed_after_the_exam_are_on_time_and_typed_once(assistant_client, assignment, variant):
    change(assignment, due_at=hours(-48), closes_at=hours(-24), time_limit=60, tries=1)
    page = url("paper_answers", variant)
    refused = assistant_client.post(page, form(variant, RIGHT | {"cosets": "{0"}))
    assert refused.status_code == 422 and RIGHT["factors"] in refused.text
    for _ in range(2):
        assistant_client.post(page, form(variant, HALF))
    mark_pending(Submission.objects.get().pk)
    assert Grade.objects.get().points == 5
    assert HALF["factors"] in assistant_client.get(page).text


def test_a_spare_copy_is_marked_against_its_own_problem_and_pool_question(assistant, assignment, student):
    pool = Pool.objects.create(assignment=assignment, name="A")
    pair = {make_question(assignment, pool=pool) for _ in range(2)}
    [drawn] = questions_for(assignment, student)
    [printed] = pair - {drawn}
    variants.variant_for(printed, student)
    sheet = variants.sample(printed, Random(1)).sheet
    [spare] = paper_answers.give_copy(student, [(printed, sheet.problem)])
    mark_pending(paper_answers.enter(spare, sheet.key, assistant.user).pk)
    assert questions_for(assignment, student) == [printed]
    assert (Grade.objects.get().points, Grade.objects.get().out_of) == (10, 10)
