from collections.abc import Iterator, Sequence
from itertools import combinations
from math import comb
from random import Random
from typing import Any

from engine.codes import word_list
from engine.codes.random_codes import shuffled
from engine.enumeration import span
from engine.word import Word
from questions import properties
from questions.answers import ACount, AWord, ListOf, YesOrNo
from questions.display.blocks import Block, Table
from questions.display.rows import coefficient
from questions.given import Given
from questions.kind import Option
from questions.kinds.matrix_codes.codes import OverField, draw_code, size_options
from questions.kinds.matrix_codes.steps import Corrects
from questions.step import step
from questions.writing import Writer

_MOST_WORDS = 32
_MOST_PAIRED = 6


class Distances(OverField):
    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.words = list(given.read("words", ListOf(AWord(self.field))))
        if not 2 <= len(self.words) <= _MOST_WORDS:
            raise ValueError(f"words must list from 2 to {_MOST_WORDS} words, with commas between them.")
        if len(set(self.words)) < len(self.words) or len(set(map(len, self.words))) > 1:
            raise ValueError("The words must be different, and all of one length.")

    @step(
        "Distances",
        lambda self: ListOf(ACount(), comb(len(self.words), 2)),
        "Give the distance of each pair: $c_1$ from each later word in turn, then $c_2$ from each later"
        " word, and so on.",
        weight=2,
        when=lambda self: len(self.words) <= _MOST_PAIRED,
        hint="The distance counts the places where two words differ.",
    )
    def distances(self) -> list[int]:
        return word_list.pairwise_distances(self.words)

    @distances.mistake("agreements counted", "The distance counts the places where two words differ.")
    def _agreements(self, distances: Sequence[int]) -> list[int]:
        return [len(self.words[0]) - distance for distance in distances]

    @distances.working
    def _triangle(self) -> Iterator[Block]:
        yield "Count the places where each pair differs."
        names = [f"$c_{{{i + 1}}}$" for i in range(len(self.words))]
        rows = [
            [names[i], *[""] * i, *(str(word_list.distance(word, other)) for other in self.words[i + 1 :])]
            for i, word in enumerate(self.words[:-1])
        ]
        yield Table(["", *names[1:]], rows)

    @distances.opening
    def _start_distances(self) -> str:
        return (
            f"Put ${self.tex(self.words[0])}$ above ${self.tex(self.words[1])}$, and compare place by place."
        )

    @step(
        "Minimum distance",
        ACount(),
        "What is the minimum distance $d$?",
        hint="Take the least distance between two different words.",
    )
    def distance(self, distances: Sequence[int]) -> int:
        return min(distances)

    @distance.mistake(
        "least weight taken",
        "The least weight is sure to be the minimum distance only in a linear code. Compare the pairs.",
    )
    def _least_weight(self) -> int:
        return min(word.weight for word in self.words if word.weight)

    @distance.working
    def _closest(self, distance: int) -> Iterator[Block]:
        pair = min(combinations(self.words, 2), key=lambda pair: word_list.distance(*pair))
        first, second = map(self.tex, pair)
        yield f"Compare every pair. None is closer than ${first}$ and ${second}$, so $d = {distance}$."

    @distance.opening
    def _start_distance(self) -> str:
        return f"Compare all {comb(len(self.words), 2)} pairs."

    @distance.reason
    def _check_distance(self, answer: int, distance: int) -> str | None:
        return properties.not_the_distance(answer, distance)

    @step(
        "Errors detected",
        ACount(),
        "Used for detection alone, up to how many errors is it sure to detect?",
        hint="An error goes unnoticed only if it turns one codeword into another.",
    )
    def detects(self, distance: int) -> int:
        return distance - 1

    @detects.working
    def _short_of_another(self, distance: int, detects: int) -> Iterator[Block]:
        yield f"It takes {distance} errors to turn one codeword into another, so any {detects} are noticed."

    @detects.opening
    def _start_detects(self, distance: int) -> str:
        return f"That takes {distance} errors at least."

    @detects.reason
    def _check_detects(self, answer: int, distance: int) -> str:
        if answer >= distance:
            return f"Some pattern of at most {answer} errors turns one codeword into another."
        return f"Even {answer + 1} errors cannot turn one codeword into another."


class WordList(Corrects, Distances):
    """Find the distances in a list of words, whether it is a linear code, and a nearest codeword."""

    name = "code.word-list"
    title = "A code as a list of words"
    topic = "basics"
    givens = "field, words, [received]"
    options = size_options("7..9", "2", "4") | {
        "linear": Option(
            "yes|no",
            "Whether the q^k words form a linear code. If not, one symbol is changed, which may lower the"
            " distance.",
        ),
    }

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.word = AWord(self.field, len(self.words[0]))
        self.received = given.read("received", self.word) if "received" in given else None

    @classmethod
    def draw(cls, options: Given, rng: Random) -> dict[str, Any]:
        code = draw_code(options, rng)
        if code.size > _MOST_WORDS:
            raise ValueError(f"The list may have at most {_MOST_WORDS} words.")
        words = span(shuffled(code.generator, rng))
        if options.choice("linear", ("yes", "no")) == "no":
            words[rng.randrange(1, len(words))] += Word.random(code.field, code.n, rng, 1)
        received = rng.choice(words[1:]) + Word.random(code.field, code.n, rng, 2)
        listed = ListOf(AWord(code.field)).write(sorted(words), Writer(options.notation))
        return {"field": code.field, "words": listed, "received": received}

    def wording(self) -> Iterator[Block]:
        yield f"A code {self.over}{',' * (self.field.m > 1)} consists of these words:"
        yield ", ".join(f"$c_{{{i + 1}}} = {self.tex(word)}$" for i, word in enumerate(self.words)) + "."

    def is_trivial(self) -> bool:
        return self.received in self.words

    @step(
        "Linear",
        YesOrNo(),
        "Is the code linear?",
        hint="A linear code holds every sum of two of its words, and every multiple of one.",
    )
    def is_linear(self) -> bool:
        return word_list.escape(self.words) is None

    @is_linear.symptom(
        "zero word taken as proof",
        "Holding the zero word is not enough. Every sum and multiple of codewords must be a codeword.",
    )
    def _has_zero(self, answer: bool) -> bool:
        return answer and any(not word.weight for word in self.words)

    @is_linear.working
    def _closure(self) -> Iterator[Block]:
        outside = word_list.escape(self.words)
        if outside is None:
            yield "Every sum of two codewords, and every multiple of one, is in the list."
        else:
            word, factor, other = outside
            multiple = rf"{coefficient(factor, self.tex)} \cdot " * (factor.value != 1)
            yield (
                f"${self.tex(word)} + {multiple}{self.tex(other)} = {self.tex(word + other * factor)}$,"
                " which is not in the list."
            )

    @is_linear.opening
    def _start_is_linear(self) -> str:
        return (
            f"Is ${self.tex(self.words[-2])} + {self.tex(self.words[-1])}$ in the list? Go on with the "
            "other pairs."
        )

    @step(
        "Nearest codeword",
        lambda self: self.word,
        lambda self: (
            f"The word ${self.tex(self.received)}$ is received. Give a codeword that is nearest to it."
        ),
        when=lambda self: self.received is not None,
        hint="Find the distance from the received word to each codeword.",
    )
    def nearest(self, received: Word) -> Word:
        return min(self.words, key=lambda word: word_list.distance(word, received))

    @nearest.accepts
    def _as_near(self, answer: Word, received: Word, nearest: Word) -> bool:
        return answer in self.words and word_list.distance(answer, received) == word_list.distance(
            nearest, received
        )

    @nearest.working
    def _comparison(self, received: Word) -> Iterator[Block]:
        distances = [word_list.distance(word, received) for word in self.words]
        rows = [
            [f"${self.tex(word)}$", str(distance)]
            for word, distance in zip(self.words, distances, strict=True)
        ]
        least = [i for i, distance in enumerate(distances) if distance == min(distances)]
        yield Table(["Codeword", f"Distance from ${self.tex(received)}$"], rows, highlighted=least)
        nearest = " and ".join(rows[i][0] for i in least)
        yield f"The least distance is {min(distances)}, from {nearest}."

    @nearest.opening
    def _start_nearest(self) -> str:
        return f"Start with the distance between ${self.tex(self.received)}$ and $c_1$."

    @nearest.reason
    def _check_nearest(self, answer: Word, received: Word) -> str:
        if answer not in self.words:
            return f"Your {self.writer(answer)} is not in the list."
        return (
            f"Your word is at distance {word_list.distance(answer, received)}, and another codeword is "
            "nearer."
        )
