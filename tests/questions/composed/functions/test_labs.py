"""Each lab, done as a student would: a program of its own reads the files, and what it prints is marked."""

import heapq
import re
from collections import Counter
from dataclasses import replace
from itertools import combinations, product
from random import Random

import flint
import numpy as np
import pytest

from engine.word import Word
from questions.bank.library import shipped_templates
from questions.sheet import Sheet
from tests.engine.oracle import flint_element, flint_field, flint_ring


def lab(slug, **let):
    template = shipped_templates()[slug]
    template = replace(template, let=template.let | let)
    sheet = Sheet(template, template.draw({}, Random(1)))
    files = {name.partition(".")[0]: sheet.file(name).splitlines() for name in sheet.file_names}
    return sheet, files, sheet.problem.kind.context.let


def marks(sheet, **printed):
    return sheet.mark({name: "\n".join(map(str, lines)) for name, lines in printed.items()}).steps


def digits(rows):
    return ["".join(map(str, row)) for row in rows]


def test_syndrome_decoding_and_a_decoder_that_misses_the_last_place():
    sheet, files, let = lab("lab-syndrome-decoding", received="noisy_codewords(C, 100, errors=2)")
    p, check = let["F"].q, np.array(let["H"].rows)

    def decoded(places):
        errors = {}
        for pair, values in product(combinations(range(places), 2), product(range(p), repeat=2)):
            error = np.zeros(11, int)
            error[list(pair)] = values
            errors[tuple(check @ error % p)] = error
        for line in files["received"]:
            word = np.array(list(map(int, line)))
            error = errors.get(tuple(check @ word % p))
            yield "undecodable" if error is None else digits([(word - error) % p])[0]

    right = list(decoded(11))
    assert "undecodable" in right and set(right) & set(files["received"])
    assert marks(sheet, decoded=right)["decoded"].verdict == "correct"
    faulty = list(decoded(10))
    mark = marks(sheet, decoded=faulty)["decoded"]
    assert mark.credit == pytest.approx(np.mean(np.array(faulty) == np.array(right)))
    assert "every word with an error in the last place" in mark.feedback


def test_matrices_from_a_spanning_set():
    sheet, files, let = lab("lab-generator-and-check-matrix")
    spanning = flint.nmod_mat([list(map(int, line)) for line in files["spanning"]], let["F"].q)
    (reduced, rank), (kernel, nullity) = spanning.rref(), spanning.nullspace()
    checks = kernel.transpose().tolist()[:nullity][::-1]
    found = marks(sheet, dimension=[rank], G=digits(reduced.tolist()[:rank]), H=digits(checks))
    assert {mark.verdict for mark in found.values()} == {"correct"}


def test_reed_muller_encoding_and_majority_decoding():
    sheet, files, _ = lab("lab-reed-muller", received="noisy_codewords(C, 40, errors=3)")
    terms = [sum(1 << i for i in term) for size in range(3) for term in combinations(range(5), size)]
    rows = np.array([[int(j & term == term) for j in range(32)] for term in terms])

    def decoded(word):
        message = np.zeros(16, int)
        for degree in (2, 1, 0):
            left = (word + message @ rows) % 2
            for index, term in enumerate(terms):
                if term.bit_count() == degree:
                    votes = [
                        sum(left[j] for j in range(32) if j & ~term == base) % 2
                        for base in range(32)
                        if not base & term
                    ]
                    if 2 * sum(votes) == len(votes):
                        return "undecodable"
                    message[index] = 2 * sum(votes) > len(votes)
        return digits([message])[0]

    messages, received = (
        np.array([list(map(int, line)) for line in files[name]]) for name in ("messages", "received")
    )
    found = marks(sheet, codewords=digits(messages @ rows % 2), decoded=map(decoded, received))
    assert {mark.verdict for mark in found.values()} == {"correct"}


def test_reed_solomon_words_are_encoded_and_decoded_to_multiples_of_the_generator():
    sheet, files, let = lab(
        "lab-reed-solomon-255",
        messages="[random_word(F, 223) for i in range(3)]",
        received="noisy_codewords(C, 10, errors=16)",
    )
    field, ring = let["F"], flint_ring(let["F"])
    generator = ring([1])
    for exponent in range(let["first_root"], let["first_root"] + 32):
        generator *= ring([-(flint_field(field).gen() ** exponent), 1])

    def polynomial(line):
        return ring([flint_element(field(int(byte, 16))) for byte in re.split("[, ]+", line)])

    key = sheet.problem.key
    for line, codeword in zip(files["messages"], key.value("codewords"), strict=True):
        shifted = polynomial(line) * ring.gen() ** 32
        assert ring(list(map(flint_element, codeword))) == shifted - shifted % generator
    errors = []
    for line, codeword in zip(files["received"], key.value("decoded"), strict=True):
        if isinstance(codeword, Word):
            sent = ring(list(map(flint_element, codeword)))
            assert sent % generator == 0
            errors.append(sum(each != 0 for each in (polynomial(line) - sent).coeffs()))
    assert (len(errors), min(errors), max(errors)) == (9, 0, 16)


def test_any_huffman_code_is_right_and_a_fixed_length_code_is_not():
    sheet, files, _ = lab("lab-huffman")
    counts = Counter("".join(files["paragraph"]))
    code, heap = dict.fromkeys(counts, ""), sorted((count, symbol) for symbol, count in counts.items())
    while len(heap) > 1:
        least = [heapq.heappop(heap), heapq.heappop(heap)]
        for bit, (_, symbols) in zip("01", least, strict=True):
            code |= {symbol: bit + code[symbol] for symbol in symbols}
        heapq.heappush(heap, (least[0][0] + least[1][0], least[0][1] + least[1][1]))
    mean = sum(count * len(code[symbol]) for symbol, count in counts.items()) / counts.total()
    found = marks(
        sheet,
        counts=map(counts.get, files["symbols"]),
        code=map(code.get, files["symbols"]),
        mean=[f"{mean:.4f}"],
    )
    assert {mark.verdict for mark in found.values()} == {"correct"}
    assert marks(sheet, code=[f"{number:05b}" for number in range(len(counts))])["code"].credit == 0


def test_field_arithmetic():
    sheet, files, let = lab("lab-field-arithmetic", shape="[3, 5]")
    elements = list(map(flint_element, let["F"]))
    pairs = [[elements[int(number)] for number in line.split(",")] for line in files["pairs"]]
    products = [elements.index(left * right) for left, right in pairs]
    inverses = [elements.index(elements[int(line)].inverse()) for line in files["elements"]]
    assert {mark.verdict for mark in marks(sheet, products=products, inverses=inverses).values()} == {
        "correct"
    }
