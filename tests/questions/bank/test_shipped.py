"""What the editor asks of a lecturer's templates, it asks of ours."""

import pytest

from questions.bank.checks import examine
from questions.bank.library import shipped_templates

# A lab takes seconds to draw, and has tests of its own.
QUICK = [slug for slug, template in shipped_templates().items() if not template.is_lab]


@pytest.mark.parametrize("slug", QUICK)
def test_a_shipped_template_passes_the_editor_s_checks(slug):
    template = shipped_templates()[slug]
    report = examine(template, {}, draws=4)
    # Four draws are the fewest that show an answer which never varies, but they can agree by chance.
    if report.warnings:
        report = examine(template, {})
    assert (report.error, report.warnings) == ("", ())
