from random import Random

from engine.lempel_ziv import lz78, lz78_phrases, lzw


def test_the_parse_in_cover_and_thomas():
    assert lz78_phrases(lz78("1011010100010")) == ["1", "0", "11", "01", "010", "00", "10"]


def test_any_text_comes_back_and_only_its_last_phrase_repeats():
    rng = Random(0)
    for length in range(40):
        text = "".join(rng.choices("AB", k=length))
        phrases = lz78_phrases(lz78(text))
        assert "".join(phrases) == text
        assert len(set(phrases[:-1])) == len(phrases[:-1])


def test_the_usual_example_of_lzw():
    sent = lzw("TOBEORNOTTOBEORTOBEORNOT", "#ABCDEFGHIJKLMNOPQRSTUVWXYZ")
    assert [number for number, _ in sent] == [20, 15, 2, 5, 15, 18, 14, 15, 20, 27, 29, 31, 36, 30, 32, 34]
