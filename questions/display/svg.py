"""A small canvas for diagrams. They are black on white, and differ by line weight, so they print well."""

from dataclasses import dataclass, field
from html import escape

from questions.display.blocks import Figure

Point = tuple[float, float]
_INK, _FAINT = "#111827", "#8b95a3"


@dataclass
class Canvas:
    width: float
    height: float
    parts: list[str] = field(default_factory=list)

    def line(self, start: Point, end: Point, *, bold: bool = False, dashed: bool = False) -> None:
        pen = f'stroke="{_INK if bold else _FAINT}" stroke-width="{2.5 if bold else 1}"'
        dashes = ' stroke-dasharray="5 4"' if dashed else ""
        self.parts.append(
            f'<path d="M{start[0]:.0f} {start[1]:.0f}L{end[0]:.0f} {end[1]:.0f}" {pen}{dashes}/>'
        )

    def node(
        self, at: Point, label: str, *, width: float = 26, square: bool = False, filled: bool = False
    ) -> None:
        self.parts.append(
            f'<rect x="{at[0] - width / 2:.0f}" y="{at[1] - 13:.0f}" width="{width:.0f}" height="26" '
            f'rx="{2 if square else 13}" fill="{_INK if filled else "#fff"}" stroke="{_INK}"/>'
        )
        self._text(at, label, f'fill="{"#fff" if filled else _INK}"')

    def label(self, at: Point, text: str) -> None:
        """Text with a white edge, to stay legible over lines."""
        self._text(at, text, f'fill="{_INK}" stroke="#fff" stroke-width="4" paint-order="stroke"')

    def _text(self, at: Point, text: str, paint: str) -> None:
        self.parts.append(f'<text x="{at[0]:.0f}" y="{at[1] + 4:.0f}" {paint}>{escape(text)}</text>')

    def figure(self, description: str) -> Figure:
        width, height = round(self.width), round(self.height)
        size = f'width="{width}" height="{height}" viewBox="0 0 {width} {height}"'
        font = 'font-size="12" text-anchor="middle"'
        return Figure(f'<svg {size} {font} aria-hidden="true">{"".join(self.parts)}</svg>', description)


def between(start: Point, end: Point, share: float) -> Point:
    return start[0] + (end[0] - start[0]) * share, start[1] + (end[1] - start[1]) * share
