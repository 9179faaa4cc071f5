import sys
from unittest.mock import Mock

import pytest

from tutor.cli.language import VARIABLES, preferred_language


@pytest.fixture(autouse=True)
def no_language(home, monkeypatch):
    for variable in VARIABLES:
        monkeypatch.delenv(variable, raising=False)


@pytest.mark.parametrize(
    ("variables", "arguments", "word"),
    [
        ({"LANG": "de_CH.UTF-8"}, [], "Aufruf"),
        ({"LANG": "fr_FR.UTF-8"}, [], "Usage"),
        ({"LANG": "de_DE.UTF-8", "LC_ALL": "C"}, [], "Usage"),
        ({"LANG": "de_DE.UTF-8", "TUTOR_LANG": ""}, [], "Aufruf"),
        ({"LANG": "de_DE.UTF-8", "TUTOR_LANG": "en"}, [], "Usage"),
        ({"TUTOR_LANG": "en"}, ["--lang", "DE"], "Aufruf"),
    ],
)
def test_the_option_comes_before_the_variable_and_that_before_the_locale(
    tutor, monkeypatch, variables, arguments, word
):
    for variable, value in variables.items():
        monkeypatch.setenv(variable, value)
    assert tutor(*arguments, "progress", "--help").out.startswith(word)


@pytest.mark.parametrize(("windows_id", "language"), [(0x0407, "de"), (0x0807, "de"), (0x0409, "en")])
def test_windows_is_asked_for_its_language(monkeypatch, windows_id, language):
    windll = Mock(**{"kernel32.GetUserDefaultUILanguage.return_value": windows_id})
    monkeypatch.setattr("ctypes.windll", windll, raising=False)
    monkeypatch.setattr(sys, "platform", "win32")
    assert preferred_language() == language
