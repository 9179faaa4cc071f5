import io
import re
import zipfile
from html import unescape
from xml.etree import ElementTree

import pytest
from pypdf import PdfReader

from tutor.documents.engine import compiled

PULLEYS = """\
title: Pulleys
symbols:
  n_1: {name: driving speed, unit: 1/min}
  n_2: {name: driven speed, unit: 1/min}
  d_1: {unit: mm}
  d_2: {unit: mm}
  z_2: {integer: true}
formulas:
  speeds: {equation: n_1*d_1 = n_2*d_2, name: Speeds, reference: Table book p. 259}
  ratio: i = n_1/n_2
  teeth: i = z_2/z_1
exercises:
  - id: saw
    text: The motor turns at {n_1}.
    given:
      n_1: {from: 1000, to: 2000, step: 10, default: 1410}
      d_1: 162 mm
      d_2: 6,3 cm
    find: [n_2, i, {condition: n_2 < n_1}]
  - id: wheel
    given: {i: "70:1", z_1: [2, 3]}
    find: [z_2]
  - {id: turn, rearrange: speeds, for: d_2}
"""


@pytest.fixture
def lesson(tmp_path):
    """`lesson(text)` is the path of a file with that text."""

    def saved(text=PULLEYS, name="pulleys.yaml"):
        path = tmp_path / name
        path.write_text(text, "utf-8")
        return path

    return saved


@pytest.fixture
def picture(tmp_path):
    path = tmp_path / "a picture 100% #1.png"
    path.write_bytes(compiled("#set page(width: 4cm, height: 2cm, fill: red)", {}, format="png"))
    return path


@pytest.fixture
def write(tutor, tmp_path):
    """`write("pdf", "solution", ...)` runs the command, and is the file that it wrote."""

    def written(suffix, *arguments):
        path = tmp_path / f"out.{suffix}"
        run = tutor(*arguments, "-o", path)
        assert run.status == 0, run.err
        return path

    return written


@pytest.fixture
def pages():
    return lambda path: [page.extract_text() for page in PdfReader(path).pages]


@pytest.fixture
def word_body():
    return lambda path: ElementTree.parse(io.BytesIO(zipfile.ZipFile(path).read("word/document.xml"))).getroot()[0]


@pytest.fixture
def shown(pages, word_body):
    """What a reader sees in a file, without blanks."""

    def text_of(path):
        match path.suffix:
            case ".pdf":
                return "".join(pages(path))
            case ".docx":
                return "".join(word_body(path).itertext())
            case ".html":
                return unescape(re.sub("<[^>]*>", "", path.read_text("utf-8").partition("<body>")[2]))
            case ".xml":
                return unescape(re.sub("<[^>]*>", "", "".join(ElementTree.parse(path).getroot().itertext())))
            case ".md":
                return re.sub(r"\\(\W|_)", r"\1", path.read_text("utf-8"))
        return path.read_text("utf-8")

    return lambda path: re.sub(r"\s", "", text_of(path))
