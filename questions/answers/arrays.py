"""Tables with a row for each coset, in any order and with any valid leaders."""

from abc import abstractmethod
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from engine.coset_leaders import syndrome_table
from engine.matrix import Matrix
from engine.word import Word
from questions.answers.base import AnswerType
from questions.answers.collections import share
from questions.answers.grids import Axis, Grid
from questions.answers.words import AWord
from questions.notation import Notation
from questions.reading import lists
from questions.reading.chains import RELATIONS, is_name, is_prose
from questions.reading.tree import Phrase
from questions.writing import Writer

Rows = Sequence[Sequence[Word]]


def _words_of(line: Phrase) -> list[Phrase]:
    label = lists.label_of(line)
    if label and (is_name(label) or is_prose(label.nodes[0]) or label.find(("c",))):
        line = lists.unlabelled(line)
    row = line.unwrapped()
    if row.has_gap("\t"):
        return lists.columns(row)
    return lists.pieces(
        row.of(node.changed(",") if node.text in ("=", ":", "→") else node for node in row)
    ) or [line]


@dataclass(frozen=True)
class ACosetTable(AnswerType[Rows]):
    """Each row starts with its leader. Reading goes by the check matrix's shape alone."""

    check: Matrix
    widget = "area"

    nouns = frozenset(("table", "array"))

    def stated(self, phrase: Phrase, notation: Notation) -> Rows:
        """Within a row, a colon or an arrow only divides two words."""
        title = lists.label_of(phrase)
        if (
            title
            and (is_name(title) or title.text.isalpha())
            and not lists.index_of(title)
            and len(phrase.find(RELATIONS)) == 1
        ):
            phrase = lists.unlabelled(phrase)
        return self.value(phrase, notation)

    def value(self, phrase: Phrase, notation: Notation) -> Rows:
        lines = lists.without_column_names(lists.rows(phrase.unwrapped()))
        if not lines:
            raise phrase.error("The table has no rows.")
        cells = lists.cells(lines[0])
        if len(lines) == 1 and all(cell.text[0] in "[{" or cell.find(RELATIONS) for cell in cells):
            lines = cells or lines
        return tuple(self._row(_words_of(line), line, notation) for line in lines)

    @abstractmethod
    def _row(self, words: list[Phrase], line: Phrase, notation: Notation) -> tuple[Word, ...]: ...

    @abstractmethod
    def _filled_in(self, value: Rows) -> list[list[bool]]:
        """For each row, whether each word after the first agrees with that first word."""

    def _marks(self, value: Rows) -> list[list[bool]]:
        """Only one row of a coset counts: its best."""
        rows = [
            [self.is_leader(row[0]), *rest] for row, rest in zip(value, self._filled_in(value), strict=True)
        ]
        cosets = set()
        for index in sorted(range(len(rows)), key=lambda index: -sum(rows[index])):
            coset = self.check @ value[index][0]
            if coset in cosets:
                rows[index] = [False] * len(rows[index])
            cosets.add(coset)
        return rows

    def items(self, value: Rows) -> Sequence[Word]:
        return [word for row in value for word in row]

    def right_items(self, value: Rows, expected: Rows) -> list[bool]:
        return [mark for row in self._marks(value) for mark in row]

    def item_texts(self, value: Rows, writer: Writer) -> list[list[str]]:
        return [[writer.word(word) for word in row] for row in value]

    def is_leader(self, word: Word) -> bool:
        return word.weight == syndrome_table(self.check)[self.check @ word].weight

    def overlap(self, value: Rows, expected: Rows) -> float:
        """Half for the leaders, and half for the rest of the rows."""
        right = 0.0
        wanted = len(expected[0]) - 1
        for is_led, *rest in self._marks(value):
            right += is_led + (share(sum(rest), len(rest), wanted) if wanted else is_led and not rest)
        return share(right, 2 * len(value), 2 * len(expected))

    def write(self, value: Rows, writer: Writer) -> str:
        if writer.is_latex:
            rows = (" & ".join(map(writer.word, row)) for row in value)
            return r"\begin{matrix}" + r" \\ ".join(rows) + r"\end{matrix}"
        words = (map(writer.word, row) for row in value)
        return "; ".join(" ".join(f"({word})" if "," in word else word for word in row) for row in words)

    def _bracket_hint(self) -> str:
        field = self.check.field
        return (
            ""
            if field.m == 1 and field.q <= 10
            else ", and each word in brackets, its symbols separated by commas"
        )

    def conventions(self, notation: Notation) -> Iterable[str]:
        return AWord(self.check.field).conventions(notation)

    def normal(self, value: Rows) -> Rows:
        return tuple(sorted(map(tuple, value)))

    def spoiled(self, value: Rows) -> Rows:
        *rows, last = value
        return (*rows, (*last[:-1], AWord(self.check.field).spoiled(last[-1])))

    def is_empty(self, value: Rows) -> bool:
        return not any(row[0].weight for row in value)

    def is_near(self, value: Rows, expected: Rows) -> bool:
        return self.overlap(value, expected) >= 1 - 1 / len(expected)


class AStandardArray(ACosetTable):
    def recognise(self, text: str, notation: Notation) -> Rows:
        word = AWord(self.check.field, self.check.width)
        rows = [line.split() for line in text.split("\n" if "\n" in text else "; ")]
        if len(rows) < 2 or min(map(len, rows)) < 2:
            raise LookupError
        return tuple(tuple([word.recognise(each, notation) for each in row]) for row in rows)

    def value(self, phrase: Phrase, notation: Notation) -> Rows:
        rows = super().value(phrase, notation)
        # Pasting can leave every word of the space on one line, or each on its own.
        size = self.check.field.q**self.check.width
        if 0 < self.check.rank < self.check.width and len(rows) in (1, size) and sum(map(len, rows)) == size:
            raise phrase.error("The rows of the array cannot be told apart. Put each on a line of its own.")
        return rows

    def _row(self, words: list[Phrase], line: Phrase, notation: Notation) -> tuple[Word, ...]:
        return AWord(self.check.field, self.check.width).parse_all(words, notation)

    def _filled_in(self, value: Rows) -> list[list[bool]]:
        """The columns are in the order of the student's own top row."""
        top = next((row for row in value if not row[0].weight), ())
        heads: dict[int, Word] = {}
        for column, word in enumerate(top):
            if self._is_codeword(word) and word not in heads.values():
                heads[column] = word
        rows = []
        for leader, *words in value:
            taken = set(heads.values())
            marks = []
            for column, word in enumerate(words, 1):
                codeword = word - leader
                if column in heads:
                    marks.append(codeword == heads[column])
                elif column < len(top) and codeword == top[column] and leader.weight:
                    # One slip in the top row is carried down its column.
                    marks.append(len(heads) == len(top) - 1 > 1)
                else:
                    # Under a wrong heading, any codeword that heads no other column will do.
                    marks.append(column < len(top) and codeword not in taken and self._is_codeword(codeword))
                    taken.add(codeword)
            rows.append(marks)
        return rows

    def _is_codeword(self, word: Word) -> bool:
        return not (self.check @ word).weight

    def grid(self, notation: Notation) -> Grid:
        return Grid(Axis.numbered("Coset #"), Axis(("Leader", "Word 2", "Word 3"), True, "Word #"))

    def hint(self, notation: Notation) -> str:
        return f"the array, one row to a line, with spaces between words{self._bracket_hint()}"


class ASyndromeTable(ACosetTable):
    def _row(self, words: list[Phrase], line: Phrase, notation: Notation) -> tuple[Word, ...]:
        lengths = [self.check.width, self.check.height]
        values = [AWord(self.check.field).parse(word, notation) for word in words]
        for row in (values, values[::-1]):
            if list(map(len, row)) == lengths:
                return tuple(row)
        raise line.error(
            f"{{}} is not a leader of length {lengths[0]} and a syndrome of length {lengths[1]}."
        )

    def _filled_in(self, value: Rows) -> list[list[bool]]:
        return [[self.check @ leader == syndrome] for leader, syndrome in value]

    def grid(self, notation: Notation) -> Grid:
        return Grid(Axis.numbered("Coset #"), Axis(("Leader", "Syndrome")))

    def hint(self, notation: Notation) -> str:
        return f"one line for each coset: its leader, a space, then its syndrome{self._bracket_hint()}"
