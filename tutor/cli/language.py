"""Which language to speak: `--lang`, then TUTOR_LANG, then the locale."""

import locale
import os
import sys
from collections.abc import Sequence

from tutor.cli.command import CallError
from tutor.messages import LANGUAGES, Language

VARIABLES = ("TUTOR_LANG", "LC_ALL", "LC_MESSAGES", "LANG")


def split_language(arguments: Sequence[str]) -> tuple[Language | None, list[str]]:
    """Take `--lang` out wherever it stands, so that complaints about the other arguments already obey it."""
    language, others = None, []
    rest = iter(arguments)
    for argument in rest:
        flag, joined, value = argument.partition("=")
        if flag == "--lang":
            language = _chosen(value if joined else next(rest, ""))
        else:
            others.append(argument)
    return language, others


def preferred_language() -> Language:
    name = next(filter(None, map(os.environ.get, VARIABLES)), None) or _system_locale()
    return "de" if name.lower().startswith(("de", "german")) else "en"


def _chosen(value: str) -> Language:
    for language in LANGUAGES:
        if value.lower() == language:
            return language
    raise CallError("cli.wants-choice", name="--lang", choices=LANGUAGES)


def _system_locale() -> str:
    """Windows keeps the user's language in no variable."""
    if sys.platform == "win32":
        import ctypes

        return locale.windows_locale.get(ctypes.windll.kernel32.GetUserDefaultUILanguage(), "")
    return ""
