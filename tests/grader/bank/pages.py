from html.parser import HTMLParser


class _Controls(HTMLParser):
    def __init__(self):
        super().__init__()
        self.values, self.select, self.area = {}, None, None

    def handle_starttag(self, tag, pairs):
        attributes = dict(pairs)
        name, value = attributes.get("name"), attributes.get("value")
        if tag == "input" and attributes["type"] in ("checkbox", "radio"):
            if "checked" in attributes and name in self.values:
                earlier = self.values[name]
                self.values[name] = [*(earlier if isinstance(earlier, list) else [earlier]), value]
            elif "checked" in attributes:
                self.values[name] = value or "on"
        elif tag in ("input", "textarea"):
            self.values[name] = value or ""
            self.area = name if tag == "textarea" else None
        elif tag == "select":
            self.select = name
        elif tag == "option" and ("selected" in attributes or self.select not in self.values):
            self.values[self.select] = value

    def handle_data(self, text):
        if self.area:
            self.values[self.area] = text.replace("\r\n", "\n").removeprefix("\n").replace("\n", "\r\n")

    def handle_endtag(self, tag):
        self.area = None


def filled(page):
    """What a browser would send for the page's fields as they stand."""
    controls = _Controls()
    controls.feed(page.text)
    return controls.values
