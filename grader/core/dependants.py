"""The rows that deleting one row would take with it, found from the models so that none is forgotten."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import Any

from django.db import models

Model = type[models.Model]


def paths_to(root: Model) -> dict[Model, list[str]]:
    """Each table that cascades from the root's, with the lookups from its rows to the root's key."""
    paths: dict[Model, list[str]] = defaultdict(list)

    def walk(model: Model, path: str, above: tuple[Model, ...]) -> None:
        paths[model].append(path)
        for relation in model._meta.get_fields(include_hidden=True):
            if isinstance(relation, models.ManyToOneRel) and relation.on_delete is models.CASCADE:
                child: Any = relation.related_model
                if child not in above:
                    walk(child, f"{relation.field.name}__{path}", (*above, child))

    walk(root, "pk", (root,))
    return dict(paths)


def rows_under(root: models.Model, model: Model, paths: Iterable[str]) -> Iterator[Any]:
    """One table's rows, in order, a batch at a time."""
    keys: set[Any] = set()
    for path in paths:
        keys.update(model._base_manager.filter(**{path: root.pk}).values_list("pk", flat=True))
    ordered = sorted(keys)
    for start in range(0, len(ordered), 500):
        yield from model._base_manager.filter(pk__in=ordered[start : start + 500]).order_by("pk")
