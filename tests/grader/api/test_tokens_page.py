import re

from tests.grader.api.factories import Api

PAGE = "/courses/coding/api/"


def test_a_token_is_shown_once_and_works_until_it_is_revoked(student_client, student, client):
    [secret] = re.findall(
        r"coset_[\w-]{43}", student_client.post(PAGE, {"name": "Mine", "scope": "read"}).text
    )
    assert secret not in student_client.get(PAGE).text
    headers = {"Authorization": f"Bearer {secret}"}
    assert client.get("/api/v1/grades/", headers=headers).status_code == 200
    assert client.post("/api/v1/variants/", headers=headers).status_code == 403
    student_client.post(PAGE, {"revoke": student.tokens.get().pk})
    assert client.get("/api/v1/grades/", headers=headers).status_code == 401


def test_only_an_instructor_sees_and_revokes_anothers_token(student, assistant_client, instructor_client):
    api = Api(student)
    revoke = {"revoke": student.tokens.get().pk}
    assert "Student 01" not in assistant_client.get(PAGE).text
    assert assistant_client.post(PAGE, revoke).status_code == 404
    assert "Student 01" in instructor_client.get(PAGE).text
    instructor_client.post(PAGE, revoke)
    api.get("grades/", 401)
