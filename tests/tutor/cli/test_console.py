import io
import json
import sys

import pytest

from tutor.cli.console import MAX_PIPED_LINE, piped_lines, prepare_output, print_json


def shown(monkeypatch, encoding, show, what):
    console = io.TextIOWrapper(io.BytesIO(), encoding, write_through=True)
    monkeypatch.setattr(sys, "stdout", console)
    prepare_output()
    show(what)
    return console.buffer.getvalue().decode(encoding).strip()


def piped(monkeypatch, data):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BufferedReader(io.BytesIO(data)), "ascii"))
    return list(piped_lines())


@pytest.mark.parametrize(
    ("encoding", "text", "spelt"),
    [
        ("ascii", "d = √(4·A/π)", "d = sqrt(4*A/pi)"),
        ("ascii", "λ·ΔT ≠ R₁₂ − x²", "lambda*DeltaT != R_12 - x^2"),
        ("ascii", "„Lösung“ für José …", '"Loesung" fuer Jose ...'),
        ("ascii", "½ 漢", "1/2 ?"),
        ("cp1252", "Lösung: 5 min⁻¹ − x²", "Lösung: 5 min^-1 - x²"),
        ("utf-8", "√η \udcff", "√η ?"),
    ],
)
def test_what_the_console_cannot_show_is_spelt_out(monkeypatch, encoding, text, spelt):
    assert shown(monkeypatch, encoding, print, text) == spelt


@pytest.mark.parametrize("encoding", ["ascii", "cp1252", "cp850", "utf-8"])
def test_json_stays_the_same_on_any_console(monkeypatch, encoding):
    data = {"message": "„√η“ für"}
    assert json.loads(shown(monkeypatch, encoding, print_json, data)) == data


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("end", ["\n", "\r\n"])
def test_piped_lines_in_any_usual_encoding(monkeypatch, encoding, end):
    lines = ["A = a·b²", "", "zurück"]
    assert piped(monkeypatch, end.join(lines).encode(encoding)) == lines


@pytest.mark.parametrize("length", [MAX_PIPED_LINE, MAX_PIPED_LINE + 1, 3 * MAX_PIPED_LINE])
def test_a_line_is_cut_at_the_limit_and_stays_one_line(monkeypatch, length):
    assert piped(monkeypatch, b"x" * length + b"\nnext\n") == ["x" * MAX_PIPED_LINE, "next"]
