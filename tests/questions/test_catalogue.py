from questions.kinds.registry import all_kinds
from tests.questions.catalogue import PAGE, catalogue


def test_the_catalogue_is_up_to_date():
    assert PAGE.read_text(encoding="utf-8") == catalogue(), "Run python -m tests.questions.catalogue"


def test_the_bank_names_at_least_thirty_mistakes():
    hooks = (hook for kind in all_kinds() for step in kind.steps for hook in step.hooks)
    assert len({hook.mistake.name for hook in hooks if hook.mistake}) >= 30
