"""Typst, which sets PDFs and draws pictures."""

from collections.abc import Mapping
from typing import Any


def compiled(source: str, files: Mapping[str, bytes], **options: Any) -> bytes:
    """The source can reach these files and no others."""
    import typst

    project: Any = {"main.typ": source.encode(), **files}  # its stubs do not know of projects yet
    content: bytes = typst.compile(project, **options)
    return content
