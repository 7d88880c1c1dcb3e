import pytest

from grader.bank import selectors
from grader.bank.services import templates
from grader.courses.signals import course_copied
from questions.bank.library import shipped_templates
from questions.models import QuestionTemplate
from tests.grader.bank.conftest import make_entry


def keys(course, **filters):
    return [listing.key for listing in selectors.visible(course, **filters)]


def test_a_template_is_private_unless_shared(course, outsider, entry):
    assert keys(course)[0] == entry.key
    assert set(keys(outsider.course)) == set(shipped_templates())
    with pytest.raises(selectors.NotInBank):
        selectors.find(outsider.course, entry.key)
    templates.share(entry, True)
    assert not selectors.find(outsider.course, entry.key).is_editable
    assert keys(outsider.course, source="shared") == [entry.key]


def test_search_by_words_topic_and_difficulty(course, entry):
    hard = make_entry(course, title="A Reed–Solomon teaser", topic="bch", difficulty="hard")
    for filters in ({"search": "TEASER reed-solomon"}, {"topic": "bch"}, {"difficulty": "hard"}):
        assert keys(course, source="own", **filters) == [hard.key]
    assert keys(course, search="teaser", difficulty="easy") == []


@pytest.mark.parametrize("key", ["", "own-", "own-0", "own-" + "9" * 30, "own-１", "nothing"])
def test_an_unknown_key(course, key):
    with pytest.raises(selectors.NotInBank):
        selectors.find(course, key)


def test_a_version_is_stored_once_and_never_changes(entry):
    stored = QuestionTemplate.objects.get()
    assert QuestionTemplate.store(stored.template) == stored
    with pytest.raises(TypeError, match="cannot change"):
        stored.save()


def test_a_copied_course_gets_private_copies(course, outsider, entry):
    templates.share(entry, True)
    course_copied.send(None, source=course, target=outsider.course, shift_days=364)
    copy = outsider.course.bank_entries.get()
    assert (copy.current, copy.is_shared, copy.revisions.count()) == (entry.current, False, 1)


def test_a_pinned_problem_keeps_the_notation_that_it_was_typed_in(course):
    course.notation = {"order": "high-first"}
    notation = make_entry(course, given={"q": 2, "n": 7}, notation={"symbol": "β"}).current.template.notation
    assert notation.items() >= {"order": "high-first", "symbol": "β", "positions": "from-0"}.items()
