"""Typst, which sets PDFs and draws pictures."""

import re
from collections.abc import Mapping
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

_OTHER_SCRIPTS = re.compile("[\u0530-\u1dff\u2e80-\U0010ffff]")


def compiled(source: str, files: Mapping[str, bytes], **options: Any) -> bytes:
    """The source can reach these files and no others."""
    import typst

    with TemporaryDirectory() as folder:
        root = Path(folder)
        for name, content in {"main.typ": source.encode(), **files}.items():
            (root / name).write_bytes(content)
        own_fonts_suffice = not _OTHER_SCRIPTS.search(source)  # looking through the system's is slow
        return typst.compile(root / "main.typ", None, root=root, ignore_system_fonts=own_fonts_suffice, **options)


def forget() -> None:
    """Typst keeps what it has set, about 3 MB a page, until ten more runs have had no use for it."""
    for _ in range(11):
        compiled("", {})
