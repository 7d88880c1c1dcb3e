import pytest

from engine.check_digits import EAN_8, EAN_13, ISBN_10, UPC_A

PUBLISHED = [(ISBN_10, "0306406152"), (EAN_13, "9780306406157"), (EAN_8, "73513537"), (UPC_A, "036000291452")]


@pytest.mark.parametrize(("scheme", "number"), PUBLISHED)
def test_any_one_digit_of_a_published_number_is_recovered(scheme, number):
    digits = [int(digit) for digit in number]
    for position, digit in enumerate(digits):
        smudged = [*digits[:position], None, *digits[position + 1 :]]
        assert scheme.missing_digit(position, scheme.total(smudged)) == digit
