"""The system's Chromium, started once. Use `live_server` for the site, or any other base address."""

import os
import shutil

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import sync_playwright

from tests.conftest import require
from tests.grader.conftest import administrator, assistant, classmate, course, instructor, student  # noqa: F401
from tests.grader.factories import PASSWORD

DESKTOP = {"width": 1280, "height": 900}
PHONE = {"width": 375, "height": 740}
NO_EMULATED_GPU = ["--disable-gpu", "--disable-software-rasterizer"]
WCAG_21_AA = {"runOnly": ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"], "resultTypes": ["violations"]}


def find_chromium():
    names = ("chromium", "chromium-browser", "google-chrome")
    path = next(filter(None, map(shutil.which, names)), None)
    require(path, "Chromium is not on the PATH.")
    return path


@pytest.fixture(scope="session")
def browser():
    # The same engine with no windows around it, in two thirds of the time.
    path = shutil.which("chromium-headless-shell") or find_chromium()
    # Playwright keeps an event loop in this thread, which Django takes for asynchronous code.
    os.environ["DJANGO_ALLOW_ASYNC_UNSAFE"] = "1"
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=NO_EMULATED_GPU)


@pytest.fixture
def new_page(browser):
    """Open pages that share no cookies. A script error or a breach of the content policy fails the test."""
    contexts, faults = [], []

    def open_page(**options):
        # With no transitions or smooth scrolling, a click does not wait for the page to come to rest.
        contexts.append(browser.new_context(**{"viewport": DESKTOP, "reduced_motion": "reduce", **options}))
        page = contexts[-1].new_page()
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("console", lambda line: "Content Security Policy" in line.text and faults.append(line.text))
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert not faults


@pytest.fixture
def page(new_page):
    return new_page()


def sign_in(page, site, person, password=PASSWORD):
    """Sign in at a base address as an enrollment, a user or an email address."""
    user = getattr(person, "user", person)
    page.goto(f"{site}/sign-in/")
    page.get_by_label("Email").fill(getattr(user, "email", user))
    page.get_by_label("Password").fill(password)
    page.get_by_role("button", name="Sign in").click()
    page.get_by_role("button", name="Sign out").wait_for()
    return page


def assert_accessible(page):
    """The page passes axe at WCAG 2.1 AA, and does not scroll sideways on a phone."""
    size = page.viewport_size
    page.set_viewport_size(PHONE)
    results = Axe().run(page, options=WCAG_21_AA)
    assert not results.violations_count, f"{page.url}\n{results.generate_report()}"
    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"], f"{page.url} is too wide"
    page.set_viewport_size(size)
