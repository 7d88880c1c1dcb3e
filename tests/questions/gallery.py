"""Save a picture of a question and its worked solution, for each kind or template that is named.

python -m tests.questions.gallery FOLDER KIND_OR_SLUG... [SETTING=VALUE...]
"""

import shutil
import sys
from importlib.util import find_spec
from pathlib import Path
from random import Random

from playwright.sync_api import sync_playwright

import questions
from questions.bank.library import shipped_templates
from questions.bank.template import Template
from questions.sheet import Sheet

FONT = next(Path(find_spec("ziamath").origin).parent.rglob("STIXTwoMath*.ttf"))
STYLE = f"""
@font-face {{ font-family: Maths; src: url({FONT.as_uri()}) }}
math {{ font-family: Maths }}
body {{ font: 15px/1.45 sans-serif; columns: 2; margin: 1rem }}
h2, h3 {{ margin: .6rem 0 .2rem; font-size: 1rem }}
p {{ margin: .4rem 0 }}
{(Path(questions.__file__).parent / "static/questions/working.css").read_text()}
"""


def page_html(sheet):
    fields = (
        f"<p><b>{field.label}.</b> {field.prompt_html}<br><small>{field.hint}</small></p>"
        for field in sheet.fields
    )
    choices = (f"<p>{label}: {html}</p>" for field in sheet.fields for label, html in field.choices)
    steps = (f"<h3>{step.label}: {step.answer_html}</h3>{step.working_html}" for step in sheet.solution)
    body = "".join([sheet.statement_html, *fields, *choices, "<hr>", *steps])
    return f"<!doctype html><meta charset=utf-8><style>{STYLE}</style><h2>{sheet.template.title}</h2>{body}"


def main(folder, *arguments):
    notation = dict(argument.split("=") for argument in arguments if "=" in argument)
    Path(folder).mkdir(parents=True, exist_ok=True)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        page = browser.new_page(viewport={"width": 1500, "height": 200})
        for name in (argument for argument in arguments if "=" not in argument):
            template = shipped_templates().get(name) or Template.from_data({"kind": name})
            file = Path(folder, f"{name}.html").resolve()
            file.write_text(page_html(Sheet(template, template.draw(notation, Random(1)))), encoding="utf-8")
            page.goto(file.as_uri())
            page.evaluate("document.fonts.ready")
            page.screenshot(path=file.with_suffix(".png"), full_page=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
