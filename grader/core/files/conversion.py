"""From an upload to a clean JPEG or PDF.

This is a program of its own, so a file that crashes or stalls a decoder harms no server, and the decoders
add nothing to a server's memory. It reads the upload, and writes a line of JSON and then the clean file.
"""

import io
import json
import sys
from contextlib import suppress
from typing import Any

MOST_JPEG_PIXELS = 50_000_000  # A JPEG can be decoded at a fraction of its size.
MOST_OTHER_PIXELS = 25_000_000
LONGEST_SIDE = 2600
MOST_PAGES = 30
MOST_MEMORY = 2 << 30
# What a pen or a keyboard adds to a page. Other annotations link, run or embed something.
HANDWRITING = {
    *("/Ink", "/FreeText", "/Text", "/Stamp", "/Line", "/Square", "/Circle", "/Polygon", "/PolyLine"),
    *("/Highlight", "/Underline", "/StrikeOut", "/Squiggly"),
}
ACTIVE_OR_PRIVATE = ("/A", "/AA", "/JS", "/AF", "/EF", "/Metadata", "/PieceInfo", "/Thumb", "/Popup", "/B")
NAMED_PARTS = {"/Font", "/XObject", "/ExtGState", "/ColorSpace", "/Pattern", "/Shading", "/CharProcs"}
EXIF_AND_IPTC, START_OF_SCAN = (0xE1, 0xED), 0xDA  # Of a JPEG's segments.


class Refusal(Exception):
    """Its text finishes a sentence that begins with the file's name."""


def clean_image(data: bytes) -> bytes:
    from PIL import Image, ImageOps
    from pillow_heif import register_heif_opener

    register_heif_opener(thumbnails=False, depth_images=False, aux_images=False)
    Image.MAX_IMAGE_PIXELS = None  # Our own limits are lower, and are explained.
    image: Any = Image.open(io.BytesIO(data), formats=["JPEG", "PNG", "HEIF"])
    most = MOST_JPEG_PIXELS if image.format in ("JPEG", "MPO") else MOST_OTHER_PIXELS
    if image.width * image.height > most:
        raise Refusal(f"has {image.width} × {image.height} pixels. The limit is {most // 10**6} million.")
    if image.mode.startswith("I;16"):
        image = image.point(lambda value: value / 257).convert("L")
    elif image.mode in ("1", "P"):
        image = image.convert("RGBA" if image.has_transparency_data else "RGB")
    image.thumbnail((LONGEST_SIDE, LONGEST_SIDE), reducing_gap=1.0)
    upright = ImageOps.exif_transpose(image).convert("RGBA")
    # A new image has none of the old one's metadata, and shows white where that was transparent.
    sheet = Image.new("RGB", upright.size, "white")
    sheet.paste(upright, mask=upright)
    sheet.save(clean := io.BytesIO(), "JPEG", quality=85)
    return clean.getvalue()


def clean_pdf(data: bytes) -> tuple[bytes, int]:
    """A new document of the pages alone, and their number."""
    from pypdf import PdfReader, PdfWriter

    reader = PdfReader(io.BytesIO(data))
    if reader.is_encrypted and not reader.decrypt(""):
        raise Refusal("has a password. Save it without one.")
    count = len(reader.pages)
    if not 0 < count <= MOST_PAGES:
        raise Refusal(f"has {count} pages. It can have from 1 to {MOST_PAGES}.")
    writer = PdfWriter()
    seen: set[int] = set()
    for page in reader.pages:
        _keep_handwriting_only(page)
        _scrub(page, seen)
    for page in reader.pages:
        writer.add_page(page)
    writer.write(clean := io.BytesIO())
    return clean.getvalue(), count


def _keep_handwriting_only(page: Any) -> None:
    if page.annotations:
        notes = page["/Annots"]
        notes[:] = [note for note in notes if note.get_object().get("/Subtype") in HANDWRITING]


def _scrub(item: Any, seen: set[int], keys_are_names: bool = False) -> None:
    """Take actions and metadata out of everything that a page uses."""
    item = item.get_object()
    if id(item) in seen or not isinstance(item, list | dict):
        return
    seen.add(id(item))
    if isinstance(item, list):
        for part in item:
            _scrub(part, seen)
        return
    if not keys_are_names:  # A font or a picture may well be called /A.
        for key in ACTIVE_OR_PRIVATE:
            item.pop(key, None)
    if item.get("/Filter") in ("/DCTDecode", ["/DCTDecode"]):
        stream: Any = item
        stream._data = _without_exif(stream._data)  # pypdf's own setter takes no JPEG.
    for key, part in item.items():
        if key not in ("/Parent", "/P"):
            _scrub(part, seen, key in NAMED_PARTS)


def _without_exif(jpeg: bytes) -> bytes:
    """A photograph that was wrapped in a PDF may still say where it was taken."""
    kept, place = [jpeg[:2]], 2
    while jpeg[place : place + 1] == b"\xff" and jpeg[place + 1] != START_OF_SCAN:
        end = place + 2 + int.from_bytes(jpeg[place + 2 : place + 4])
        if jpeg[place + 1] not in EXIF_AND_IPTC:
            kept.append(jpeg[place:end])
        place = end
    return b"".join(kept) + jpeg[place:]


def main() -> None:
    with suppress(ImportError, ValueError, OSError):  # Windows has no such limit, and macOS may refuse it.
        import resource

        resource.setrlimit(resource.RLIMIT_AS, (MOST_MEMORY, MOST_MEMORY))
    data, clean = sys.stdin.buffer.read(), b""
    try:
        clean, pages = clean_pdf(data) if sys.argv[1] == "pdf" else (clean_image(data), 1)
        outcome: dict[str, Any] = {"pages": pages}
    except Refusal as refusal:
        outcome = {"refusal": str(refusal)}
    sys.stdout.buffer.write(json.dumps(outcome).encode() + b"\n" + clean)


if __name__ == "__main__":
    main()
