"""The whole command for a class set with its key: 30 variants in about five seconds, 300 in twelve times that."""

import subprocess
import sys

import pytest
from pypdf import PdfReader


@pytest.mark.parametrize("variants", [30, 300])
def test_a_class_set_with_its_key(benchmark, tmp_path, variants):
    sheets, key = tmp_path / "sheets.pdf", tmp_path / "key.pdf"
    arguments = ["worksheet", "riementrieb", "--variants", str(variants), "-o", sheets, "--key", key]
    benchmark.pedantic(subprocess.run, ([sys.executable, "-m", "tutor", *arguments],), {"check": True}, rounds=2)
    assert all(f"Variant {variants}" in PdfReader(path).pages[-1].extract_text() for path in (sheets, key))
