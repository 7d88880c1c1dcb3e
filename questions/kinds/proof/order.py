from collections.abc import Iterator, Mapping, Sequence
from hashlib import sha256
from random import Random
from string import ascii_uppercase
from typing import Any

from questions.answers.orderings import AnOrdering
from questions.display.blocks import Block
from questions.given import Given
from questions.kind import Kind, Option
from questions.kinds.proof.lines import read_lines
from questions.kinds.proof.proofs import shipped_proofs
from questions.plain_data import flattened
from questions.step import step


class OrderProof(Kind):
    """Pick the lines of a proof from among false ones, and put them in any order that is logically sound."""

    name = "proof.order"
    title = "Assemble a proof"
    topic = "proofs"
    givens = "claim, lines, [false_lines], [shuffle]"
    options = {"proof": Option("", "The slug of a shipped proof. Any of them if empty.")}

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.claim = flattened(given.raw("claim"))
        false_lines = given.raw("false_lines") if "false_lines" in given else []
        if not isinstance(false_lines, list) or not all(isinstance(line, str) for line in false_lines):
            raise ValueError("false_lines must be a list of lines of text. Quote text that has a colon.")
        if len(given.raw("lines")) + len(false_lines) > len(ascii_uppercase) and isinstance(
            given.raw("lines"), list
        ):
            raise ValueError(f"A proof can offer {len(ascii_uppercase)} lines at most, false ones included.")
        texts, earlier = read_lines(given.raw("lines"))
        offered = [*texts.values(), *(line.strip() for line in false_lines)]
        if len(set(offered)) < len(offered):
            raise ValueError("Two lines have the same text, so a student could not tell them apart.")
        # Letters go by a hash of the text, so they say nothing of the order and never change in an upgrade.
        shuffle = given.raw("shuffle") if "shuffle" in given else ""
        offered.sort(key=lambda text: sha256(f"{shuffle} {text}".encode()).digest())
        self.lines = dict(zip(ascii_uppercase, offered, strict=False))
        letter = {name: ascii_uppercase[offered.index(text)] for name, text in texts.items()}
        self.earlier = {
            letter[name]: frozenset(map(letter.__getitem__, needs)) for name, needs in earlier.items()
        }

    @classmethod
    def draw(cls, options: Given, rng: Random) -> dict[str, Any]:
        proofs = shipped_proofs()
        slug = options.choice("proof", list(proofs)) if "proof" in options else rng.choice(list(proofs))
        return proofs[slug] | cls.vary({}, rng)

    @classmethod
    def vary(cls, pinned: Mapping[str, Any], rng: Random) -> dict[str, str]:
        return {} if "shuffle" in pinned else {"shuffle": f"{rng.getrandbits(64):016x}"}

    def wording(self) -> Iterator[Block]:
        yield f"**Prove:** {self.claim}"

    @step(
        "Proof",
        lambda self: AnOrdering(self.lines, self.earlier),
        "Choose the lines that make a proof, and put each after those that it rests on. Some may be false.",
    )
    def order(self) -> list[str]:
        return list(self.earlier)

    @order.symptom(
        "false line used", "A line that you chose is false or proves nothing. Test each on an example."
    )
    def _uses_false_line(self, answer: Sequence[str]) -> bool:
        return any(label not in self.earlier for label in answer)

    @order.symptom("line before its grounds", "A line relies on something that your proof shows only later.")
    def _is_premature(self, answer: Sequence[str]) -> bool:
        return any(self.earlier.get(label, set()) & set(answer[place:]) for place, label in enumerate(answer))

    @order.working
    def _written_out(self, order: Sequence[str]) -> Iterator[Block]:
        yield from (f"**{label}.** {self.lines[label]}" for label in order)
        if unused := [label for label in self.lines if label not in self.earlier]:
            yield f"These are false, or have no place in the proof: {', '.join(unused)}."
