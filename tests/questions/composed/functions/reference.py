"""Write docs/functions.md from the functions' docstrings.

python -m tests.questions.composed.functions.reference
"""

import inspect
from collections import defaultdict
from pathlib import Path

from questions.composed.function import all_functions

PAGE = Path(__file__).parents[4] / "docs/functions.md"
# The order of the headings. A module that is not named here comes last.
MODULES = """
    literals draws lists numbers matrices reduction finite_fields polynomials factoring codes constructions
    decoding cosets bounds cyclic algebraic evaluation reed_muller channels sources convolutional graphs polar
    tables figures
"""
INTRODUCTION = """# Functions

These are the functions that the expressions of a [composed template](templates.md) can call. Each example
is an expression that is true. An argument that ends in `=` may be left out. Positions count from 0.

A function marked ✎ adds its method by hand to the worked solution, when a part's `answer` calls it. A call
that would take too much work or memory is refused before it starts.

This page is made from the docstrings by `python -m tests.questions.composed.functions.reference`."""


def reference():
    modules = defaultdict(list)
    for function in all_functions().values():
        modules[inspect.getmodule(function.run)].append(function)
    ranks = {name: rank for rank, name in enumerate(MODULES.split())}
    contents, lines = [], []
    for module in sorted(modules, key=lambda each: ranks.get(each.__name__.rpartition(".")[2], len(ranks))):
        title = modules[module][0].group
        anchor = "".join(each for each in title.lower().replace(" ", "-") if each.isalnum() or each in "-_")
        contents.append(f"- [{title}](#{anchor})")
        lines += [f"\n## {title}\n", inspect.getdoc(module).partition("\n\n")[2]]
        for function in modules[module]:
            mark = " ✎" if function.write_working else ""
            lines += [f"\n**`{function.usage}`**{mark}: {function.summary}\n"]
            lines += [f"    {example}" for example in function.examples]
    return "\n".join([INTRODUCTION, "", *contents, *lines, ""]).replace("\n\n\n\n", "\n\n")


if __name__ == "__main__":
    PAGE.write_text(reference(), encoding="utf-8")
