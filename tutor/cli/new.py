"""`tutor new`"""

import os
from pathlib import Path

import click

from tutor import lessons
from tutor.cli.command import CallError, command
from tutor.files import write_whole
from tutor.messages import Words


@command("new", help="lessons.new-help")
@click.argument("file", type=Path)
def new(words: Words, file: Path) -> None:
    from tutor.lessons.folder import SUFFIXES

    path = file if file.suffix.lower() in SUFFIXES else Path(f"{file}{SUFFIXES[0]}")
    if os.path.lexists(path):
        raise CallError("lessons.exists", file=path)
    write_whole(path, Path(lessons.__file__).with_name(f"starter.{words.language}.yaml").read_bytes())
    print(words("lessons.written", file=path))
