from collections.abc import Iterable
from html import escape

from questions.display.blocks import Block, Figure, Table
from questions.display.markup import inline_html, markdown_html


def blocks_html(blocks: Iterable[Block]) -> str:
    return "".join(map(_block, blocks))


def _block(block: Block) -> str:
    if isinstance(block, Figure):
        label = escape(block.description)
        return _scrolling(f'<div class="diagram" role="img" aria-label="{label}">{block.svg}</div>')
    return _scrolling(_table(block)) if isinstance(block, Table) else markdown_html(block)


def _table(table: Table) -> str:
    headings = (f'<th scope="col">{inline_html(cell)}</th>' if cell else "<td></td>" for cell in table.header)
    head = f"<thead><tr>{''.join(headings)}</tr></thead>" if table.header else ""
    rows = []
    for index, row in enumerate(table.rows):
        classes = ["ruled"] * (index in table.ruled) + ["highlighted"] * (index in table.highlighted)
        cells = "".join(f"<td>{inline_html(cell)}</td>" for cell in row)
        rows.append(f'<tr class="{" ".join(classes)}">{cells}</tr>' if classes else f"<tr>{cells}</tr>")
    return f'<table class="working-{table.style}">{head}<tbody>{"".join(rows)}</tbody></table>'


def _scrolling(html: str) -> str:
    # A region that may scroll has to be reachable by keyboard.
    return f'<div class="working-scroll" tabindex="0">{html}</div>'
