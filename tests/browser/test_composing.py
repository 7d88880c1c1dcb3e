"""A lecturer composes a question from a blank page, with no manual."""

from playwright.sync_api import expect

from grader.bank.models import Entry
from tests.browser.conftest import assert_accessible, sign_in


def test_from_a_blank_page_to_a_saved_template(page, live_server, instructor):
    sign_in(page, live_server.url, instructor)
    page.goto(f"{live_server.url}/courses/coding/bank/new/")
    page.get_by_role("link", name="Start from a blank page").click()
    sample, values = page.get_by_role("region", name="Sample"), page.get_by_label("Values", exact=True)

    values.press_sequentially("n = choo")
    expect(page.get_by_role("option", name="choose(")).to_be_visible()
    values.press("Enter")
    expect(values).to_have_value("n = choose(")
    expect(page.locator(".completion")).to_contain_text("One of the arguments")
    values.fill("n = choose(5, 7, 9, 11, 13, 15, 17, 19, 21, 23)")
    page.get_by_label("Statement").fill("A binary repetition code has length ${{ n }}$.")
    page.get_by_label("Name").fill("pairs")
    page.get_by_label("What to ask").fill("How many double errors are there?")
    page.get_by_label("Answer", exact=True).fill("1 * binomal(n, 2)")
    expect(page.locator("#field-fault mark")).to_have_text("binomal")
    expect(page.locator("#field-fault")).to_contain_text("Did you mean binomial?")
    assert_accessible(page)

    page.get_by_label("Answer", exact=True).fill("binomial(n, 2)")
    expect(sample).to_contain_text("every key earned full marks")
    expect(page.locator("#field-fault")).to_have_count(0)
    page.get_by_role("button", name="A formula").click()
    page.get_by_role("button", name="Move part 2 up").click()
    expect(page.get_by_label("Name").first).to_have_value("part2")

    with page.context.expect_page() as opened:
        page.get_by_role("button", name="Try it").click()
    trial = opened.value
    trial.get_by_label("Part2").fill("2^n / 2")
    trial.get_by_label("Pairs").fill("1")
    trial.get_by_role("button", name="Submit").click()
    expect(trial.get_by_text("This scores 50%")).to_be_visible()

    page.get_by_role("button", name="YAML").click()
    text = page.get_by_label("The template, in YAML")
    text.fill(text.input_value().replace("New question", "Double errors"))
    page.get_by_role("button", name="Form").click()
    page.get_by_role("button", name="Save").first.click()
    expect(page.get_by_role("heading", name="Double errors")).to_be_visible()
    assert [part["name"] for part in Entry.objects.get().current.template.parts] == ["part2", "pairs"]
