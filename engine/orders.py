"""How far a sequence is from respecting a partial order."""

from collections.abc import Collection, Mapping, Sequence
from graphlib import TopologicalSorter


def closure(after: Mapping[str, Collection[str]]) -> dict[str, frozenset[str]]:
    """Everything that must come before each item. The items come back in one valid order."""
    earlier: dict[str, frozenset[str]] = {}
    TopologicalSorter(after).prepare()
    while len(earlier) < len(after):
        item = next(
            item for item, needs in after.items() if item not in earlier and earlier.keys() >= set(needs)
        )
        earlier[item] = frozenset(after[item]).union(*(earlier[need] for need in after[item]))
    return earlier


def edit_distance(sequence: Sequence[str], earlier: Mapping[str, Collection[str]]) -> int:
    """The fewest insertions and deletions that turn distinct items into a valid order of all the items.

    "Comes later but should come earlier" is itself a partial order, and the items that can stay are its
    largest antichain. By Dilworth's theorem, that is all of them less a largest matching.
    """
    known = [item for item in sequence if item in earlier]
    inverted = {
        item: [later for later in known[index + 1 :] if later in earlier[item]]
        for index, item in enumerate(known)
    }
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
