import io
from types import SimpleNamespace

import pytest
from django.core.exceptions import ValidationError
from django.core.files.uploadedfile import SimpleUploadedFile
from PIL import ExifTags, Image
from pillow_heif import register_heif_opener
from pypdf import PdfReader, PdfWriter
from pypdf.annotations import FreeText, Link
from pypdf.generic import DictionaryObject, NameObject

from grader.core.files import conversion
from grader.core.files.serving import serve
from grader.core.files.uploads import accept_upload

register_heif_opener()
PLACE = "Exam hall"


def photograph(kind):
    """Black on the left as stored, and held so that the left is the top. It says where it was taken."""
    image = Image.new("RGB", (120, 80), "white")
    image.paste("black", (0, 0, 60, 80))
    exif = Image.Exif()
    exif[ExifTags.Base.Orientation] = 6
    exif.get_ifd(ExifTags.IFD.GPSInfo)[ExifTags.GPS.GPSMapDatum] = PLACE
    image.save(file := io.BytesIO(), kind, exif=exif.tobytes())
    assert PLACE.encode() in file.getvalue()
    return file.getvalue()


def document(pages, change=lambda writer: None):
    writer = PdfWriter()
    for _ in range(pages):
        writer.add_blank_page(200, 200)
    change(writer)
    writer.write(file := io.BytesIO())
    return file.getvalue()


@pytest.mark.parametrize("kind", ["JPEG", "PNG", "HEIF"])
def test_a_photograph_is_turned_upright_and_forgets_its_place(kind):
    clean = conversion.clean_image(photograph(kind))
    image = Image.open(io.BytesIO(clean)).convert("L")
    assert image.size == (80, 120)
    assert image.getpixel((40, 10)) < 20 < 235 < image.getpixel((40, 110))
    assert PLACE.encode() not in clean


@pytest.mark.parametrize(("mode", "colour", "shade"), [("RGBA", 0, 255), ("I;16", 0x8080, 128), ("1", 0, 0)])
def test_transparency_is_white_and_deep_greys_stay_grey(mode, colour, shade):
    Image.new(mode, (8, 8), colour).save(file := io.BytesIO(), "PNG")
    assert Image.open(io.BytesIO(conversion.clean_image(file.getvalue()))).getpixel((4, 4)) == (shade,) * 3


def test_a_pdf_keeps_its_pages_and_handwriting_and_nothing_that_acts():
    def add_everything(writer):
        script = DictionaryObject({NameObject("/S"): NameObject("/JavaScript")})
        writer.root_object[NameObject("/OpenAction")] = script
        writer.pages[0][NameObject("/AA")] = DictionaryObject({NameObject("/O"): script})
        writer.add_attachment("payload.exe", b"payload")
        writer.add_metadata({"/Author": PLACE})
        writer.add_annotation(0, Link(rect=(0, 0, 9, 9), url="https://example.org/"))
        writer.add_annotation(1, FreeText(text="My working", rect=(0, 0, 90, 90)))

    clean, pages = conversion.clean_pdf(document(2, add_everything))
    notes = [[note["/Contents"] for note in page.annotations] for page in PdfReader(io.BytesIO(clean)).pages]
    assert (pages, notes) == (2, [[], ["My working"]])
    assert not [word for word in (b"JavaScript", b"payload", b"example", b"/Author") if word in clean]


def test_a_photograph_inside_a_pdf_forgets_its_place_too():
    Image.new("RGB", (120, 80)).save(file := io.BytesIO(), "PDF")
    writer = PdfWriter(clone_from=file)
    writer.pages[0]["/Resources"]["/XObject"]["/image"]._data = photograph("JPEG")
    writer.write(wrapped := io.BytesIO())
    assert PLACE.encode() in wrapped.getvalue()
    clean, _ = conversion.clean_pdf(wrapped.getvalue())
    assert PLACE.encode() not in clean
    assert PdfReader(io.BytesIO(clean)).pages[0].images[0].image.size == (120, 80)


def test_an_upload_goes_by_its_content_and_is_served_inert():
    fields = accept_upload(SimpleUploadedFile('page\n"1".html', photograph("HEIF"), "text/html"))
    assert (fields["name"], fields["content_type"]) == ('page "1".jpg', "image/jpeg")
    response = serve(SimpleNamespace(is_image=True, **fields))
    assert Image.open(io.BytesIO(response.content)).format == "JPEG"
    assert response["Content-Security-Policy"] == "default-src 'none'; sandbox"
    assert response["X-Content-Type-Options"] == "nosniff"


def huge_picture():
    Image.new("1", (6000, 6000)).save(file := io.BytesIO(), "PNG")
    return file.getvalue()


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: b"<svg onload='alert(1)'/>", "is not a JPEG, PNG, HEIC or PDF"),
        (lambda: b"\xff\xd8\xff" + bytes(16 << 20), "The limit is 15 MB"),
        (lambda: photograph("JPEG")[:400], "is damaged"),
        (huge_picture, "6000 × 6000 pixels. The limit is 25 million"),
    ],
)
def test_a_refusal_names_the_file_and_the_cause(make, cause):
    with pytest.raises(ValidationError, match=f"“work.jpg” .*{cause}"):
        accept_upload(SimpleUploadedFile("work.jpg", make()))


def test_a_pdf_that_is_long_or_locked_is_refused():
    with pytest.raises(conversion.Refusal, match="has 31 pages"):
        conversion.clean_pdf(document(31))
    with pytest.raises(conversion.Refusal, match="has a password"):
        conversion.clean_pdf(document(1, lambda writer: writer.encrypt("secret")))
