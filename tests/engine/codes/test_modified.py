from engine.codes import modified
from engine.codes.linear import LinearCode
from tests.engine.small_codes import matrix

G = matrix(3, "10121 01102 00011")


def words(generator):
    return {word.symbols for word in LinearCode.generated_by(generator).codewords}


def test_each_operation_does_to_the_words_what_it_says():
    assert words(modified.extended(G)) == {(*c, -sum(c) % 3) for c in words(G)}
    assert words(modified.punctured(G, {0, 3})) == {(c[1], c[2], c[4]) for c in words(G)}
    assert words(modified.shortened(G, {2})) == {c[:2] + c[3:] for c in words(G) if not c[2]}


def test_the_plotkin_sum_holds_every_pair():
    second = matrix(3, "11112")
    pairs = {
        u + tuple((a + b) % 3 for a, b in zip(u, v, strict=True)) for u in words(G) for v in words(second)
    }
    assert words(modified.plotkin_sum(G, second)) == pairs
