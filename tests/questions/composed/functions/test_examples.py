from random import Random

import pytest

from questions.composed.evaluator import Recorder
from questions.composed.function import all_functions
from questions.display.html import blocks_html
from questions.notation import Notation
from tests.questions.composed.functions.helpers import TEX, evaluate


@pytest.mark.parametrize("function", all_functions().values(), ids=lambda function: function.name)
def test_its_examples_hold_and_their_working_can_be_shown(function):
    assert any(f"{function.name}(" in example for example in function.examples)
    for example in function.examples:
        recorder = Recorder(Notation(), TEX)
        recorder.supplies[Random] = Random(0)
        assert evaluate(example, recorder) is True, example
        for call in recorder.calls:
            if call.function.write_working:
                blocks = list(call.function.write_working(TEX, call.result, *call.arguments))
                assert "$" not in blocks_html(blocks)
