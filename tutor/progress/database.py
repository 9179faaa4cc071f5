"""The SQLite file behind the store. A file that cannot be used is left as it is, and the work goes on in memory."""

import os
import sqlite3
from collections.abc import Callable
from contextlib import closing, suppress
from pathlib import Path
from typing import TypeVar

from formulas.errors import FormulaError

VERSION = 1
TABLES = (
    """CREATE TABLE attempts (
        id INTEGER PRIMARY KEY, student TEXT NOT NULL, lesson TEXT NOT NULL, exercise TEXT NOT NULL, seed TEXT NOT NULL,
        last_line INTEGER, slips INTEGER NOT NULL DEFAULT 0, solved INTEGER)""",
    "CREATE INDEX attempts_by_task ON attempts (student, lesson, exercise)",
    # A line points to the one before it, so two tutors that resume the same attempt do not mix their lines.
    """CREATE TABLE lines (
        id INTEGER PRIMARY KEY, attempt INTEGER NOT NULL, previous INTEGER, text TEXT NOT NULL,
        correct INTEGER, skills TEXT, mistake TEXT, time TEXT NOT NULL DEFAULT CURRENT_TIMESTAMP)""",
    "CREATE INDEX lines_with_mistakes ON lines (attempt, mistake) WHERE mistake IS NOT NULL",
    """CREATE TABLE mastery (
        student TEXT NOT NULL, skill TEXT NOT NULL, probability REAL NOT NULL,
        right_steps INTEGER NOT NULL, wrong_steps INTEGER NOT NULL, PRIMARY KEY (student, skill))""",
)

Result = TypeVar("Result")


class StoreError(FormulaError):
    """Progress cannot be kept."""


def location() -> Path:
    if home := os.environ.get("TUTOR_HOME"):
        return Path(home) / "progress.sqlite"
    from platformdirs import user_data_path

    return user_data_path("formeltutor", appauthor=False, roaming=True) / "progress.sqlite"


class Database:
    def __init__(self, path: Path, warn: Callable[[StoreError], None]) -> None:
        self._path, self._warn = path, warn
        self._connection = _in_memory()
        try:
            self._open()
        except (OSError, sqlite3.Error, StoreError) as error:
            self._retreat(error)

    def run(self, work: Callable[[sqlite3.Connection], Result], writes: bool = False) -> Result:
        """Do `work` as one transaction."""
        try:
            return self._transaction(work, writes)
        except sqlite3.Error as error:
            self._retreat(error)
            return self._transaction(work, writes)

    def close(self) -> None:
        self._connection.close()

    def _transaction(self, work: Callable[[sqlite3.Connection], Result], writes: bool) -> Result:
        with self._connection as connection:
            connection.execute("BEGIN IMMEDIATE" if writes else "BEGIN")
            return work(connection)

    def _open(self) -> None:
        self._path.parent.mkdir(parents=True, exist_ok=True)
        self.close()
        self._connection = sqlite3.connect(self._path, isolation_level=None)
        if self._transaction(_is_empty, writes=False):
            self._transaction(_create, writes=True)
        self._transaction(self._examine, writes=False)

    def _examine(self, connection: sqlite3.Connection) -> None:
        if _version(connection) > VERSION:
            raise StoreError("progress.store-newer", file=self._path)
        if not _is_sound(connection):
            raise StoreError("progress.store-damaged", file=self._path)

    def _retreat(self, error: Exception) -> None:
        """Go on with a copy in memory, or failing that with an empty store."""
        file, self._connection = self._connection, _in_memory()
        with suppress(sqlite3.Error):
            if _is_sound(file):
                file.backup(self._connection)
        file.close()
        self._warn(self._explained(error))

    def _explained(self, error: Exception) -> StoreError:
        if isinstance(error, StoreError):
            return error
        if isinstance(error, OSError | sqlite3.OperationalError):
            return StoreError("progress.store-unwritable", file=self._path, cause=getattr(error, "strerror", error))
        return StoreError("progress.store-damaged", file=self._path)


def _in_memory() -> sqlite3.Connection:
    connection = sqlite3.connect(":memory:", isolation_level=None)
    _create(connection)
    return connection


def _create(connection: sqlite3.Connection) -> None:
    if _is_empty(connection):  # another tutor may have been quicker
        for statement in (*TABLES, f"PRAGMA user_version = {VERSION}"):
            connection.execute(statement)


def _version(connection: sqlite3.Connection) -> int:
    return int(connection.execute("PRAGMA user_version").fetchone()[0])


def _columns(connection: sqlite3.Connection) -> set[tuple[str, str]]:
    return set(connection.execute("SELECT t.name, c.name FROM sqlite_master AS t, pragma_table_info(t.name) AS c"))


def _is_empty(connection: sqlite3.Connection) -> bool:
    return _version(connection) == 0 and not _columns(connection)


def _is_sound(connection: sqlite3.Connection) -> bool:
    with closing(_in_memory()) as model:
        is_ours = _version(connection) == VERSION and _columns(connection) == _columns(model)
    return is_ours and connection.execute("PRAGMA quick_check(1)").fetchone() == ("ok",)
