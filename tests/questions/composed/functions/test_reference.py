from tests.questions.composed.functions.reference import PAGE, reference


def test_the_reference_is_up_to_date():
    assert PAGE.read_text("utf-8") == reference(), (
        "Run python -m tests.questions.composed.functions.reference"
    )
