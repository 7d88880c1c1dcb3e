import pytest

from questions.bank.library import shipped_templates
from questions.bank.search import most_alike, ranked
from questions.bank.template import TEACHING_ORDER, TOPICS, Template
from questions.bank.words import vocabulary
from questions.kinds.registry import all_kinds

BUILT_IN = [template for template in shipped_templates().values() if not template.is_composed]


def kinds_found(query):
    return [BUILT_IN[index].kind for index in ranked(BUILT_IN, query)]


@pytest.mark.parametrize(
    ("query", "kinds"),
    [
        ("BCH decoding", ["bch.decode"]),
        ("decoder for bose-chaudhuri-hocquenghem codes", ["bch.decode"]),
        ("parity check matrix", ["linear.matrices", "cyclic.matrices", "hamming.construct"]),
        ("Forney", ["rs.decode", "vandermonde.decode"]),
        ("factorization", ["cyclic.factor"]),
        ("factorising", ["cyclic.factor"]),
        ("Slepian array", ["linear.standard-array"]),
        ("PGZ", ["rs.decode", "bch.decode"]),
        ("checksum", ["cyclic.crc", "cyclic.crc-encode"]),
        ("reedsolomon encoder", ["rs.encode", "rs.evaluation-encode"]),
        ("Berlekamp—Massey", ["rs.decode", "bch.decode"]),
        ("Hamming bound", ["bounds.sphere-packing"]),
        ("nearest neighbor", ["code.word-list"]),
        ("extended Euclidean algorithm", ["field.inverse", "bch.decode", "rs.decode"]),
        ("BM algorithm", ["rs.decode", "bch.decode"]),
        ("vitrebi", ["convolutional.viterbi"]),
        ("hufman coding", ["source.huffman"]),
        ("Mac Williams", ["linear.macwilliams"]),
        ("cyclot", ["field.cosets"]),
    ],
)
def test_a_lecturer_s_words_find_the_kind_first(query, kinds):
    assert kinds_found(query)[0] in kinds


@pytest.mark.parametrize("query", ["quaternion", "BCH zebra", "%", "\0"])
def test_what_the_bank_has_not_finds_nothing(query):
    assert kinds_found(query) == []


def test_a_title_counts_for_more_than_a_keyword_and_that_for_more_than_wording():
    places = [{"wording": "A zebra."}, {"title": "Zebras"}, {}, {"keywords": ["zebra"]}]
    assert ranked([Template.from_data({"kind": "cyclic.crc"} | each) for each in places], "zebra") == [
        1,
        3,
        0,
    ]


def test_the_nearest_neighbours_of_a_template_teach_the_same():
    template = shipped_templates()["viterbi-four-states"]
    assert {BUILT_IN[index].topic for index in most_alike(BUILT_IN, template)[:4]} == {"convolutional"}


def test_the_vocabulary_and_the_teaching_order_name_what_there_is():
    assert set(vocabulary()["kinds"]) <= {kind.name for kind in all_kinds()}
    assert sorted(TEACHING_ORDER) == sorted(TOPICS)
