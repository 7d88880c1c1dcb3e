"""How far a sequence is from respecting a partial order."""

from collections.abc import Collection, Mapping, Sequence
from graphlib import TopologicalSorter


def closure(after: Mapping[str, Collection[str]]) -> dict[str, frozenset[str]]:
    """Everything that must come before each item. The items come back in one valid order.

    >>> sorted(closure({"c": ["b"], "b": ["a"], "a": []})["c"])
    ['a', 'b']
    """
    TopologicalSorter(after).prepare()
    earlier: dict[str, frozenset[str]] = {}
    waiting = list(after)
    while waiting:
        item = next(each for each in waiting if earlier.keys() >= set(after[each]))
        waiting.remove(item)
        earlier[item] = frozenset(after[item]).union(*(earlier[need] for need in after[item]))
    return earlier


def edit_distance(sequence: Sequence[str], earlier: Mapping[str, Collection[str]]) -> int:
    """The fewest insertions and deletions that turn distinct items into a valid order of all the items.

    "Comes later but should come earlier" is itself a partial order, and the items that can stay are its
    largest antichain. By Dilworth's theorem, that is all of them less a largest matching.

    >>> edit_distance(["b", "a"], {"a": [], "b": ["a"]})
    2
    """
    known = [item for item in sequence if item in earlier]
    inverted = {}
    for index, item in enumerate(known):
        inverted[item] = [later for later in known[index + 1 :] if later in earlier[item]]
    partner: dict[str, str] = {}

    def augment(item: str, seen: set[str]) -> bool:
        for other in inverted[item]:
            if other not in seen:
                seen.add(other)
                if other not in partner or augment(partner[other], seen):
                    partner[other] = item
                    return True
        return False

    kept = len(known) - sum(augment(item, set()) for item in known)
    return len(sequence) + len(earlier) - 2 * kept
