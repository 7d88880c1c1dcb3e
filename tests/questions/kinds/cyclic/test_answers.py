"""The keys of the cyclic kinds, against python-flint and brute force."""

from binascii import crc_hqx
from collections import Counter
from itertools import product
from math import prod

import pytest

from engine.conjugates import embedding
from engine.factoring import cyclic_modulus
from engine.fields import GF, monic_polynomials
from engine.word import Word
from questions.bank.problems import read_problem
from tests.engine.oracle import flint_element, flint_factors, flint_poly
from tests.questions.kinds.field.variants import variants
from tests.questions.sheets import drawn, problem

codes = pytest.mark.parametrize(
    ("q", "n", "k"),
    [(2, 15, 7), (2, 14, 4), (3, 8, 4), (4, 5, 3), (7, 6, 2), (9, 10, 4), (256, 5, 1), (929, 8, 4)],
)


@pytest.mark.parametrize(("q", "n"), [(2, 1), (2, 12), (2, 255), (3, 9), (4, 15), (256, 17), (929, 16)])
def test_factor(q, n):
    expected = flint_factors(cyclic_modulus(GF(q), n))
    for _, key in variants("cyclic.factor", GF(q), 1, n=n):
        assert Counter(key("factors")) == expected
        assert key("code_count") == prod(times + 1 for times in expected.values())


@pytest.mark.parametrize(("q", "n", "k"), [(2, 10, ""), (3, 6, ""), (4, 5, 2), (2, 7, 5), (5, 4, 0)])
def test_list_codes(q, n, k):
    field = GF(q)
    degrees = range(n + 1) if k == "" else [n - k]
    candidates = (each for degree in degrees for each in monic_polynomials(field, degree))
    expected = [g for g in candidates if (flint_poly(cyclic_modulus(field, n)) % flint_poly(g)).is_zero()]
    for _, key in variants("cyclic.list-codes", field, 1, n=n, k=k):
        assert sorted(key("generators")) == expected


@codes
@pytest.mark.parametrize("given_by", ["generator", "check_polynomial"])
def test_matrices(q, n, k, given_by):
    for _, key in variants("cyclic.matrices", GF(q), 2, n=n, k=k, given_by=given_by):
        generator, rows, checks = flint_poly(key("generator")), key("generator_matrix"), key("check_matrix")
        assert generator * flint_poly(key("check_polynomial")) == flint_poly(cyclic_modulus(GF(q), n))
        assert (key("k"), rows.rank, checks.rank) == (k, k, n - k)
        for row in rows.words:
            assert (flint_poly(row.poly) % generator).is_zero()
            assert not (checks @ row).weight


@pytest.mark.parametrize(
    ("q", "n", "k"), [(2, 15, 7), (2, 9, 3), (3, 8, 4), (4, 15, 9), (7, 6, 2), (8, 7, 3)]
)
@pytest.mark.parametrize(
    "notation", [{}, {"elements": "hex", "symbol": "γ"}, {"elements": "letters"}], ids=str
)
def test_a_code_given_by_its_roots(q, n, k, notation):
    posed = read_problem(drawn("cyclic.matrices", 1, notation, q=q, n=n, k=k, given_by="roots").to_data())
    roots = posed.kind.description.roots
    generator = flint_poly(embedding(GF(q), roots[0].field).lift_poly(posed.key.value("generator")))
    closure = {str(flint_element(root) ** q**i) for root in roots for i in range(n)}
    assert {str(root) for root, _ in generator.roots()} == closure
    assert generator.degree() == len(closure) == n - k


def test_the_published_double_error_code_from_its_roots():
    posed = problem("cyclic.matrices", q=2, n=15, roots="α, α^2, α^3", root_modulus="x^4+x+1")
    assert posed.answers()["generator"] == "x^8 + x^7 + x^6 + x^4 + 1"


@codes
@pytest.mark.parametrize("encoding", ["systematic", "product"])
def test_encode(q, n, k, encoding):
    for kind, key in variants("cyclic.encode", GF(q), 2, n=n, k=k, encoding=encoding):
        codeword, message = flint_poly(key("codeword").poly), flint_poly(kind.message.poly)
        quotient, remainder = divmod(codeword, flint_poly(kind.code.generator))
        assert remainder.is_zero()
        assert message == (quotient if encoding == "product" else codeword.right_shift(n - k))


@codes
@pytest.mark.parametrize("options", [{}, {"encoding": "product", "syndrome_by": "check-polynomial"}], ids=str)
def test_decode(q, n, k, options):
    for kind, key in variants("cyclic.decode", GF(q), 2, n=n, k=k, **options):
        received, generator = flint_poly(kind.received.poly), flint_poly(kind.code.generator)
        modulus = flint_poly(cyclic_modulus(GF(q), n))
        syndrome = received * (modulus // generator) % modulus if options else received % generator
        assert flint_poly(key("syndrome")) == syndrome
        assert (kind.received - key("codeword")).weight == 1
        assert key("codeword") == kind.code.encode(key("message"), systematic=not options)


def test_decode_finds_a_nearest_codeword_to_any_word():
    codewords = [[int(bit) for bit in "".join(bits) * 3] for bits in product("01", repeat=3)]
    for number in range(0, 512, 7):
        bits = f"{number:09b}"
        posed = problem("cyclic.decode", q=2, n=9, generator="x^6+x^3+1", received=bits)
        distances = {
            tuple(word): sum(int(a) != b for a, b in zip(bits, word, strict=True)) for word in codewords
        }
        assert distances[posed.key.value("codeword").symbols] == min(distances.values())


@pytest.mark.parametrize(
    ("q", "options"),
    [
        (2, {"n": 15, "k": 5, "t": 3}),
        (2, {"n": 15, "k": 9, "burst": 3}),
        (3, {"n": 11, "k": 6, "t": 2}),
        (8, {"n": 7, "k": 3, "burst": 2}),
    ],
)
def test_error_trapping(q, options):
    for kind, key in variants("cyclic.error-trapping", GF(q), 5, **options):
        received, generator = flint_poly(kind.received.poly), flint_poly(kind.code.generator)
        for shift, syndrome in enumerate([key("syndrome"), *key("shifts")]):
            assert flint_poly(syndrome) == received.left_shift(shift) % generator
        assert (flint_poly(key("codeword").poly) % generator).is_zero()
        assert 0 < (kind.received - key("codeword")).weight <= kind.trap.size


def test_a_checksum_agrees_with_the_standard_library():
    message, notation = b"123456789", {"order": "high-first"}
    bits, check = f"{int.from_bytes(message):072b}", f"{crc_hqx(message, 0):016b}"
    given = {"generator": "x^16+x^12+x^5+1"}
    assert problem("cyclic.crc-encode", notation, **given, message=bits).answers()["codeword"] == bits + check
    assert problem("cyclic.crc", notation, **given, received=bits + check).answers()["error_detected"] == "no"


@pytest.mark.parametrize("q", [2, 3, 16])
def test_a_frame_is_checked_as_flint_would(q):
    for kind, key in variants("cyclic.crc", GF(q), 5):
        remainder = flint_poly(kind.received.poly) % flint_poly(kind.generator)
        assert (flint_poly(key("remainder")), key("error_detected")) == (remainder, not remainder.is_zero())


def test_the_zero_code_and_the_whole_space_decode():
    whole = problem("cyclic.decode", q=3, n=4, generator="1", received="1201")
    zero = problem("cyclic.decode", q=3, n=4, generator="x^4-1", received="1201")
    assert whole.key.value("message") == Word(GF(3), (1, 2, 0, 1))
    assert zero.key.value("codeword") == Word.zero(GF(3), 4)
