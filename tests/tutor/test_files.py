import codecs
import io
from pathlib import Path

import pytest

from tutor.files import MAX_BYTES, FileError, read_stream, read_text, write_whole

TEXT = "Größe: 5 mm²\nd = 2·r\n"


def read(data):
    return read_stream(io.BytesIO(data), "input")


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
def test_every_way_of_saving_gives_the_same_text(encoding, line_end):
    assert read(TEXT.replace("\n", line_end).encode(encoding)) == TEXT


@pytest.mark.parametrize(
    ("saved", "text"),
    [
        ("5\xa0mm, 20\u202f000", "5 mm, 20 000"),
        ("Dreh\xadzahl\u200b", "Drehzahl"),
        ("👨\u200d🔧", "👨\u200d🔧"),
        ("Gro\u0308ße", "Größe"),
        ("\ufeff\ufeffa\x1a", "a"),
    ],
)
def test_what_cannot_be_seen_does_not_count(saved, text):
    assert read(saved.encode()) == text


def test_a_stray_byte_does_not_garble_the_rest():
    assert read("Größe ".encode() + "mm²".encode("cp1252")) == "Größe mm²"


def test_windows_text_that_looks_like_utf_8_in_places():
    assert read("„Maß“ für".encode("cp1252")) == "„Maß“ für"


@pytest.mark.parametrize(
    ("data", "reason"),
    [
        (b"PK\x03\x04\x14\x00\x06\x00\x08", "files.not-text"),
        (b"\x81\x8d", "files.not-text"),
        (codecs.BOM_UTF16_LE + b"a", "files.not-text"),
        (b"a" * (MAX_BYTES + 1), "files.too-large"),
    ],
    ids=["zip", "no code page", "cut off", "past the limit"],
)
def test_refusals(data, reason):
    with pytest.raises(FileError, match=reason):
        read(data)


def test_a_file_at_the_limit_is_read():
    assert len(read(b"a" * MAX_BYTES)) == MAX_BYTES


@pytest.mark.parametrize(("name", "reason"), [("absent.txt", "files.missing"), (".", "files.unreadable")])
def test_what_is_no_file_is_named(tmp_path, name, reason):
    with pytest.raises(FileError, match=reason):
        read_text(tmp_path / name)


def test_writing_replaces_the_file_and_leaves_no_draft(tmp_path):
    path = tmp_path / "sheet.txt"
    write_whole(path, b"old")
    write_whole(path, b"new")
    assert {file.name: file.read_bytes() for file in tmp_path.iterdir()} == {"sheet.txt": b"new"}


def test_a_full_disk_leaves_the_old_file(tmp_path, monkeypatch):
    path = tmp_path / "sheet.txt"
    path.write_bytes(b"old")
    write = Path.write_bytes

    def write_half(draft, content):
        write(draft, content[:1])
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(Path, "write_bytes", write_half)
    with pytest.raises(FileError, match="unwritable"):
        write_whole(path, b"new")
    assert {file.name: file.read_bytes() for file in tmp_path.iterdir()} == {"sheet.txt": b"old"}


@pytest.mark.parametrize(("name", "reason"), [("absent/sheet.txt", "files.no-folder"), (".", "files.unwritable")])
def test_where_nothing_can_be_written(tmp_path, name, reason):
    with pytest.raises(FileError, match=reason):
        write_whole(tmp_path / name, b"")
