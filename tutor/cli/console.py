"""Standard input and output, whatever they are connected to and however they are encoded."""

import codecs
import io
import json
import re
import sys
import unicodedata
from collections.abc import Iterator
from typing import cast

MAX_PIPED_LINE = 100_000  # characters; the rest of a longer line is dropped

_ASCII = {
    **dict.fromkeys("−–—─━", "-"),
    **dict.fromkeys("·⋅•×", "*"),
    **dict.fromkeys("„“”«»", '"'),
    **dict.fromkeys("‚‘’′", "'"),
    **dict.fromkeys("│┃⎛⎜⎝⎞⎟⎠", "|"),
    **{"√": "sqrt", "∛": "cbrt", "∜": "root4", "÷": ":", "⁄": "/", "±": "+/-", "°": "deg", "Ω": "Ohm", "µ": "u"},
    **{"≠": "!=", "≤": "<=", "≥": ">=", "≈": "~", "═": "=", "→": "->", "⇒": "=>", "⇔": "<=>", "›": ">", "‹": "<"},
    **{"✓": "ok", "✗": "x", "█": "#", "░": ".", "‾": "_", "□": "_", "↑": "^", "‰": "o/oo", "€": "EUR"},
    **{"ä": "ae", "ö": "oe", "ü": "ue", "Ä": "Ae", "Ö": "Oe", "Ü": "Ue", "ß": "ss"},
}
_SCRIPTS = {"^": re.compile("[⁰¹²³⁴-⁹⁺⁻ⁿ]+"), "_": re.compile("[₀-₉ₐ-ₜᵢ-ᵥⱼ]+")}


def prepare_output() -> None:
    """From now on, what the console cannot show is spelt out."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="spell-out")


def shows_unicode() -> bool:
    return (sys.stdout.encoding or "").lower().startswith("utf")


def print_json(data: object, indent: int | None = None) -> None:
    text = json.dumps(data, ensure_ascii=not shows_unicode(), indent=indent)
    print(text, flush=True)


def warn(*lines: str) -> None:
    print(*lines, sep="\n", file=sys.stderr)


def piped_lines() -> Iterator[str]:
    """Each line as soon as it arrives: in UTF-8, in UTF-16 as PowerShell sends it, or in Windows-1252."""
    if not isinstance(sys.stdin, io.TextIOWrapper):
        return
    start = cast(io.BufferedReader, sys.stdin.buffer).peek(2)[:2]
    sys.stdin.reconfigure(encoding=_encoding(start), errors="windows-1252", newline=None)
    while line := sys.stdin.readline(MAX_PIPED_LINE):
        yield line.removesuffix("\n")
        while line and not line.endswith("\n"):
            line = sys.stdin.readline(MAX_PIPED_LINE)


def as_typed(argument: str) -> str:
    """Bytes that the locale could not decode are read as UTF-8, or else as Windows-1252."""
    return argument.encode(errors="surrogateescape").decode(errors="windows-1252")


def _encoding(start: bytes) -> str:
    if start in (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE):
        return "utf-16"
    return {0: "utf-16-be", 1: "utf-16-le"}.get(start.find(0), "utf-8-sig")


def _read_as_windows(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    for sign, script in _SCRIPTS.items():
        if found := script.match(error.object, error.start):
            return sign + "".join(map(_in_ascii, found[0])), found.end()
    return _in_ascii(error.object[error.start]), error.start + 1


def _in_ascii(character: str) -> str:
    if character in _ASCII:
        return _ASCII[character]
    if greek := re.fullmatch(r"GREEK (SMALL|CAPITAL) LETTER (\w+)", unicodedata.name(character, "")):
        name = greek[2].replace("LAMDA", "LAMBDA")
        return name.lower() if greek[1] == "SMALL" else name.capitalize()
    parts = unicodedata.normalize("NFKD", character)
    return "".join(_ASCII.get(part, part) for part in parts).encode("ascii", "ignore").decode() or "?"


codecs.register_error("spell-out", _spell_out)
codecs.register_error("windows-1252", _read_as_windows)
