from concurrent.futures import ThreadPoolExecutor

from django.db import connection

from grader.core.compiled import compiled, insert, save_fields
from grader.courses.models import Enrollment
from tests.grader.factories import make_user


def places(slug, user):
    return Enrollment.objects.filter(
        user=user, is_active=True, role="student", course__slug=slug
    ).select_related("course")


def test_it_gives_the_querysets_rows_for_each_calls_own_arguments(
    student, classmate, instructor, django_assert_num_queries
):
    fetch = compiled(places)
    for slug in ("coding", "another", "' OR ''='"):
        for user in (student.user_id, classmate.user_id, instructor.user_id, 0):
            assert fetch(slug, user) == list(places(slug, user))
    assert fetch("coding", 10**30) == []
    with django_assert_num_queries(1):
        assert fetch("coding", student.user_id)[0].course.created_at == student.course.created_at


def test_rows_are_never_kept(student):
    sections = compiled(lambda pk: Enrollment.objects.filter(pk=pk).values_list("section", flat=True))
    assert sections(student.pk) == [""]
    Enrollment.objects.update(section="B")
    assert sections(student.pk) == ["B"]


def test_threads_get_their_own_rows(transactional_db, student, classmate):
    fetch = compiled(places)

    def always_own(person):
        try:
            return all(fetch("coding", person.user_id) == [person] for _ in range(100))
        finally:
            connection.close()

    with ThreadPoolExecutor(4) as pool:
        assert all(pool.map(always_own, [student, classmate] * 2))


def test_only_the_named_fields_of_one_row_are_saved(student, classmate):
    student.section, student.is_simulated, student.student_id = "'; --", True, "unsaved"
    save_fields(student, "section", "is_simulated")
    stored = Enrollment.objects.order_by("pk").values_list("section", "is_simulated", "student_id")
    assert stored.get(pk=student.pk) == ("'; --", True, "")
    assert stored.get(pk=classmate.pk) == ("", False, "")


def test_an_inserted_row_gets_its_id_and_reads_back(course):
    row = Enrollment(course=course, user=make_user("New"), section='"; --', is_active=False)
    insert(row)
    stored = Enrollment.objects.get(pk=row.pk)
    assert (stored.user.name, stored.section, stored.is_active, stored.role) == (
        "New",
        '"; --',
        False,
        "student",
    )


def test_a_save_can_depend_on_what_was_read(student):
    student.section = "B"
    assert not save_fields(student, "section", section="A")
    assert not Enrollment.objects.filter(section="B").exists()
    assert save_fields(student, "section", section="", role="student")
    assert Enrollment.objects.filter(section="B").exists()
