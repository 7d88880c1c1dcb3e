"""Yes or no, alone or in a sentence."""

import re
from dataclasses import dataclass

from questions.answers.base import AnswerType
from questions.notation import Notation
from questions.reading import remarks
from questions.reading.chains import refuse_doubt
from questions.reading.tree import Phrase
from questions.reading.vocabulary import NEGATIONS, PROPERTIES, words_in
from questions.writing import Writer

_WORDS = dict.fromkeys(("yes", "true", "yep", "yeah"), True) | dict.fromkeys(("no", "false", "nope"), False)
_ALONE = _WORDS | {"y": True, "t": True, "logical 1": True, "n": False, "f": False, "logical 0": False}
_VERBS = words_in("is it's are does do was has can will would isn't doesn't can't cannot won't wouldn't")
# The words of a sentence that does no more than claim the property.
_PLAIN = words_in(
    """it this that there they the a an c f g be been indeed definitely clearly exactly evenly self code codes
    polynomial element bound inequality hamming sphere packing error errors check number space size ball over
    maximum distance separable one any gf ("""
)
_PLAIN |= _VERBS | NEGATIONS
_FOLLOWERS = words_in("it it's its this that there they the not f c")
_FACTORS = words_in("factor factors factored factorise factorises factorised factorize factorizes factorized")
_VAGUE_NO = re.compile("0|zero|none|nil|nothing|negative|not (?:at all|really|quite|exactly)")
_ANSWER_IS = words_in("the answer is it")


@dataclass(frozen=True)
class YesOrNo(AnswerType[bool]):
    is_atomic = True

    def recognise(self, text: str, notation: Notation) -> bool:
        return _ALONE[text.lower()]

    def parse(self, phrase: Phrase, notation: Notation) -> bool:
        """Every clause that answers must agree. The others are reasons."""
        phrase = _unlabelled(phrase.unwrapped())
        if phrase.text.lower() in _ALONE:
            return _ALONE[phrase.text.lower()]
        answers = set()
        for clause in _clauses(phrase):
            answers |= _answers(clause)
        if len(answers) > 1:
            raise phrase.error("{} says both yes and no. Keep only the one that you mean.")
        if not answers:
            raise phrase.error("{} is neither yes nor no.")
        return answers.pop()

    def write(self, value: bool, writer: Writer) -> str:
        return writer(bool(value))

    def hint(self, notation: Notation) -> str:
        return "yes or no"

    def spoiled(self, value: bool) -> bool:
        return not value


def _unlabelled(phrase: Phrase) -> Phrase:
    """In `Perfect: no` the first word only repeats the question."""
    places = [place for place in phrase.find(("=", ":", "≡", "→")) if place]
    places = [place for place in places if phrase[place + 1 : place + 2].find(_ALONE)] or places
    if not places:
        return phrase
    label, rest = phrase[: places[-1]], phrase[places[-1] + 1 :]
    is_answer = rest.text.lower() in _ALONE or rest[:1].text.lower() in _WORDS
    if not is_answer or label.find(_WORDS):
        return phrase
    refuse_doubt(label)
    label.set_aside()
    return rest


def _clauses(phrase: Phrase) -> list[Phrase]:
    """A "but" is no hedge where all that follows is a plain claim, as in `yes, but not primitive`."""
    clauses = []
    for clause in remarks.clauses(phrase):
        for place in clause.find(("but",))[:1]:
            words = set(_words(clause[place + 1 :]))
            if words & PROPERTIES.keys() and words <= _PLAIN | PROPERTIES.keys():
                clauses.append(clause[:place])
                clause = clause[place + 1 :]
        clauses.append(clause)
    return clauses


def _words(clause: Phrase) -> list[str]:
    words = [part for node in clause for part in node.text.lower().split("-") if part]
    if words[-2:] == ["error", "free"]:
        words[-2:] = ["without", "error"]
    return ["reducible" if word in _FACTORS else word for word in words]


def _answers(clause: Phrase) -> set[bool]:
    """What one clause says: nothing if it is a reason."""
    words = _words(clause)
    if not words:
        return set()
    if _VAGUE_NO.fullmatch(" ".join(words)):
        raise clause.error("{} may mean no. Give yes or no alone.")
    # The no of "no roots" or "no idea" is not an answer, nor is the true of "true in some cases".
    if words[0] in _WORDS and (len(words) == 1 or words[1] in _FOLLOWERS):
        return {_WORDS[words[0]]} | _answers(clause[1:])
    if words[0] in ("the", "answer", "it") and words[-1] in _WORDS and set(words[:-1]) <= _ANSWER_IS:
        return {_WORDS[words[-1]]}
    refuse_doubt(clause, may_deny=len(words) > 1)
    if not any(node.is_atom for node in clause.walk()):
        raise clause.error("{} cannot be read here. Give yes or no alone.")
    if set(words) & (_WORDS.keys() - {"no"}) or words[-1] == "no" or "mean" in words:
        raise clause.error("{} leaves it open which answer you mean. Give one answer.")
    claimed = _claimed(words, clause)
    if claimed is None:
        clause.set_aside()
        return _denied(words, clause)
    return {claimed}


def _claimed(words: list[str], clause: Phrase) -> bool | None:
    """The answer of `not perfect` or `it does not`."""
    if not all(word in _PLAIN or word in PROPERTIES for word in words):
        return None
    denials = sum(word in NEGATIONS for word in words)
    if denials > 1:
        raise clause.error("{} is a double negative. Give yes or no.")
    claims = {PROPERTIES[word] for word in words if word in PROPERTIES}
    if not claims and set(words) <= {"it", "be", *_VERBS, *NEGATIONS} and set(words) & _VERBS:
        return not denials
    asked = clause.source.subject.claim
    if asked == ("detected", True) and not claims and {"error", "errors"} & set(words):
        claims = {asked}
    if not asked or [name for name, _ in claims] != [asked[0]]:
        return None
    return (claims.pop() == asked) != bool(denials)


def _denied(words: list[str], clause: Phrase) -> set[bool]:
    """A longer sentence that still ends by denying the property, as `so it is surely not perfect` does."""
    asked = clause.source.subject.claim
    is_denial = len(words) > 1 and words[-2] in NEGATIONS and asked and PROPERTIES.get(words[-1]) == asked
    return {False} if is_denial else set()
