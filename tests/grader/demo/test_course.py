from grader.assignments.models import Flag, Grade, Marking, Submission, UnreadAnswer
from grader.assignments.models.work import Attachment
from grader.assignments.services.marks import awaiting_hand_marking
from grader.assignments.services.sittings import questions_for
from grader.courses.models import Course, Enrollment
from grader.demo.course import load_demo
from grader.gradebook.selectors import Gradebook
from grader.review.models import Query, Regrade
from tests.grader.factories import client_for


def test_the_demo_loads_once_and_has_something_for_every_page(db):
    logins = load_demo()
    submissions = Submission.objects.count()
    assert (load_demo(), Submission.objects.count()) == (logins, submissions)

    course = Course.objects.get(is_archived=False)
    steps = [step for marking in Marking.objects.all() for step in marking.steps.values()]
    assert {step["verdict"] for step in steps} >= {"correct", "follow-through", "partial", "incorrect"}
    assert any(step["mistake"] for step in steps)
    assert any(part["is_late"] for grade in Grade.objects.all() for part in grade.questions.values())
    assert not Submission.objects.exclude(status="marked").exists()
    for rows in (Flag.objects, Query.objects, UnreadAnswer.objects, awaiting_hand_marking(course)):
        assert rows.exists()
    assert Regrade.objects.get().status == Regrade.Status.APPLIED
    assert course.enrollments.filter(is_simulated=False).count() == len(logins) - 1
    assert not course.enrollments.filter(user__is_superuser=True).exists()
    assert Attachment.objects.exists()
    assert Grade.objects.filter(is_excused=True).exists()
    assert all(row.final.grade for row in Gradebook(course).stream(course.enrollments.students()))

    _, email, password = logins[-1]
    student = Enrollment.objects.get(user__email=email)
    assert student.user.check_password(password)
    client = client_for(student)
    for assignment in course.assignments.filter(paper_points=None):
        client.post(f"{assignment.get_absolute_url()}start/")
        for question in questions_for(assignment, student):
            assert client.get(f"/courses/demo/questions/{question.pk}/").status_code == 200
