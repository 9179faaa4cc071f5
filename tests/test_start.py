"""When start.py sets up. CI runs the real set-up; here its commands are only noted."""

import importlib.util
import shutil
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent


class Clone:
    def __init__(self, folder, monkeypatch):
        self.folder, self.monkeypatch, self.online = folder, monkeypatch, True
        folder.mkdir()
        for name in ("start.py", "pyproject.toml"):
            shutil.copy(ROOT / name, folder)

    def start(self, *arguments):
        """What was done: `venv`, the requirement installed, and the module run with its arguments."""
        spec = importlib.util.spec_from_file_location("start", self.folder / "start.py")
        start, done = importlib.util.module_from_spec(spec), []
        spec.loader.exec_module(start)

        def call(command, **_):
            if "venv" in command:
                done.append("venv")
                Path(start.PYTHON).parent.mkdir(parents=True, exist_ok=True)
                Path(start.PYTHON).touch()
                (start.VENV / "pyvenv.cfg").write_text(f"home = {ROOT}", "utf-8")
            elif "install" in command:
                done.append(command[-1])
                return 0 if self.online else 1
            return 0

        self.monkeypatch.setattr(subprocess, "call", call)
        start.hand_over = lambda command: done.append(" ".join(command[command.index("-m") + 1 :]))
        start.main(list(arguments))
        return done


@pytest.fixture
def clone(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return Clone(tmp_path / "clone", monkeypatch)


def test_only_the_first_start_sets_up(clone):
    assert clone.start("list") == ["venv", ".", "tutor list"]
    assert clone.start("list") == ["tutor list"]
    assert clone.start("--test") == [".[test]", "pytest --numprocesses=auto"]
    assert clone.start("--test", "-x") == ["pytest --numprocesses=auto -x"]


def test_a_set_up_that_failed_is_taken_up_again(clone):
    clone.online = False
    with pytest.raises(SystemExit, match="did not finish"):
        clone.start()
    clone.online = True
    assert clone.start() == [".", "tutor"]


def test_changed_requirements_are_installed(clone):
    clone.start()
    (clone.folder / "pyproject.toml").write_text("changed")
    assert clone.start() == [".", "tutor"]


def test_an_environment_whose_python_is_gone_is_made_anew(clone):
    clone.start()
    (clone.folder / ".venv" / "pyvenv.cfg").write_text(f"home = {clone.folder / 'gone'}", "utf-8")
    assert clone.start() == ["venv", ".", "tutor"]
