import re
from collections.abc import Iterator, Mapping, Sequence
from hashlib import sha256
from random import Random
from string import ascii_uppercase
from typing import Any

from questions.answers.orderings import AnOrdering
from questions.display.blocks import Block
from questions.given import Given
from questions.kind import Kind, Option
from questions.kinds.proof.lines import read_false_lines, read_lines
from questions.kinds.proof.proofs import shipped_proofs
from questions.plain_data import flattened
from questions.step import step

_SYMBOL = re.compile(r"\{\{ *symbol *\}\}")


class OrderProof(Kind):
    """Pick the lines of a proof from among false ones, and put them in any order that is logically sound.

    A false line may end in `[why: …]`, which only the solution shows. `{{ symbol }}` stands
    for the course's symbol.
    """

    name = "proof.order"
    title = "Assemble a proof"
    topic = "proofs"
    givens = "claim, lines, [false_lines], [shuffle]"
    options = {"proof": Option("", "The slug of a shipped proof. Any of them if empty.")}

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.claim = self._in_symbol(flattened(given.raw("claim")))
        false_lines = read_false_lines(given.raw("false_lines") if "false_lines" in given else [])
        if len(given.raw("lines")) + len(false_lines) > len(ascii_uppercase) and isinstance(
            given.raw("lines"), list
        ):
            raise ValueError(f"A proof can offer {len(ascii_uppercase)} lines at most, false ones included.")
        texts, earlier = read_lines(given.raw("lines"))
        offered = [*texts.values(), *(text for text, _ in false_lines)]
        if len(set(offered)) < len(offered):
            raise ValueError("Two lines have the same text, so a student could not tell them apart.")
        # Letters go by a hash of the text, so they say nothing of the order and never change in an upgrade.
        shuffle = given.raw("shuffle") if "shuffle" in given else ""
        offered.sort(key=lambda text: sha256(f"{shuffle} {text}".encode()).digest())
        self.lines = dict(zip(ascii_uppercase, map(self._in_symbol, offered), strict=False))
        self.faults = {
            ascii_uppercase[offered.index(text)]: self._in_symbol(why) for text, why in false_lines
        }
        letter = {name: ascii_uppercase[offered.index(text)] for name, text in texts.items()}
        self.earlier = {
            letter[name]: frozenset(map(letter.__getitem__, needs)) for name, needs in earlier.items()
        }

    def _in_symbol(self, text: str) -> str:
        return _SYMBOL.sub(self.notation.symbol, text)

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
        hint=(
            "Test each line on a small example. Then start from what is assumed, and ask what each "
            "line rests on."
        ),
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
        if self.faults:
            yield "These lines are false, or have no place in the proof:"
        for label, why in sorted(self.faults.items()):
            yield f"**{label}.** {self.lines[label]}"
            if why:
                yield f"> {why}"

    @order.opening
    def _start_order(self) -> str:
        return f"Of the {len(self.lines)} lines, find one that is true and needs no other."

    @order.reason
    def _check_order(self, answer: Sequence[str]) -> str:
        for place, label in enumerate(answer):
            if label not in self.earlier:
                return f"Line {label} is false, or has no place in the proof."
            if not self.earlier[label] <= set(answer[:place]):
                return f"Line {label} rests on something that your proof has not shown by then."
        return "Your proof stops before it reaches the claim."
