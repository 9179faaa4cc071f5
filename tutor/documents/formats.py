"""The formats, and the files that are written in them."""

from collections.abc import Collection
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path

from tutor.documents.model import Document
from tutor.documents.pictures import png
from tutor.messages import Words


@dataclass(frozen=True)
class Format:
    suffixes: tuple[str, ...]
    writer: str = ""  # a module in `writers`, loaded only when it is used; none if the format holds no document
    binary: bool = False
    links_pictures: bool = False


FORMATS = {
    "text": Format((".txt",), "text"),
    "json": Format((".json",)),
    "markdown": Format((".md", ".markdown"), "markdown", links_pictures=True),
    "latex": Format((".tex",), "latex", links_pictures=True),
    "html": Format((".html", ".htm"), "html"),
    "pdf": Format((".pdf",), "pdf", binary=True),
    "docx": Format((".docx",), "word", binary=True),
    "moodle": Format((".xml",)),
}


def format_of(path: Path, among: Collection[str]) -> str | None:
    return next((name for name in among if path.suffix.lower() in FORMATS[name].suffixes), None)


def written(document: Document, format: str, words: Words) -> bytes:
    content: bytes = import_module(f"tutor.documents.writers.{FORMATS[format].writer}").write(document, words)
    return content


def linked_pictures(document: Document, format: str) -> dict[str, bytes]:
    """The files that must stand beside it, by their names."""
    pictures = map(png, document.pictures) if FORMATS[format].links_pictures else ()
    return {picture.name: picture.content for picture in pictures}
