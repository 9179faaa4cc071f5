"""A command whose help and complaints are in the user's language."""

import re
from collections.abc import Callable, Sequence
from enum import IntEnum
from typing import Any

import click

from formulas.errors import FormulaError
from tutor.cli.console import as_typed
from tutor.messages import LANGUAGES, Words

HELP_FLAGS = ("-h", "--help")
Row = tuple[str, str]


class Exit(IntEnum):
    FINE = 0
    FINDING = 1
    WRONG_CALL = 2
    INTERRUPTED = 130
    CLOSED_PIPE = 141


class CallError(FormulaError):
    """The arguments of a command are wrong."""


class Command(click.Command):
    """`help`, here and in each option, is the key of a message."""

    allow_extra_args = True  # so that we can complain of them ourselves

    def run(self, arguments: Sequence[str], words: Words) -> int:
        if any(flag in arguments for flag in HELP_FLAGS):
            print(self._help(words))
            return Exit.FINE
        with self._read(arguments, words) as context:
            assert self.callback
            return context.invoke(self.callback, words, **context.params) or Exit.FINE

    def description(self, words: Words) -> str:
        return words(self.help or "")

    def _read(self, arguments: Sequence[str], words: Words) -> click.Context:
        try:
            context = self.make_context(self.name, [_shielded(argument) for argument in arguments])
        except click.UsageError as error:
            complaint = _complaint(error)
        else:
            if not context.args:
                return context
            complaint = CallError("cli.surplus", surplus=" ".join(context.args))
        complaint.add_note(words("cli.see-help", command=self.name))
        raise complaint

    def _help(self, words: Words) -> str:
        context = click.Context(self)
        arguments = [piece for parameter in self.params for piece in parameter.get_usage_pieces(context)]
        call = " ".join([f"tutor {self.name}", *arguments, words("cli.options-slot")])
        options = [_row(option, context, words) for option in self.params if isinstance(option, click.Option)]
        return help_page(call, self.description(words), options, words)


def command(name: str, help: str) -> Callable[[Callable[..., Any]], Command]:
    """The function gets the `Words` first, and may return an `Exit`."""
    return click.command(name, Command, help=help, add_help_option=False)


def help_page(call: str, description: str, options: list[Row], words: Words, commands: Sequence[Row] = ()) -> str:
    page = click.HelpFormatter()
    page.write(f"{words('cli.usage')} {call}\n\n")
    page.write_text(description)
    everywhere = [(f"--lang {'|'.join(LANGUAGES)}", words("cli.lang-help")), ("-h, --help", words("cli.help-help"))]
    for heading, rows in (("cli.commands", commands), ("cli.options", options + everywhere)):
        if rows:
            with page.section(words(heading)):
                page.write_dl(rows)
    return page.getvalue().rstrip()


def _row(option: click.Option, context: click.Context, words: Words) -> Row:
    flags = ", ".join(sorted(option.opts, key=len))
    value = "" if option.is_flag else option.make_metavar(context).strip("[]")
    return f"{flags} {value}".strip(), words(option.help) if option.help else ""


def _shielded(argument: str) -> str:
    """`-x + 3 = 5` is a formula and no option. With a true minus sign, click leaves it alone."""
    return re.sub("^-(?!-)", "−", as_typed(argument)) if "=" in argument else argument


def _complaint(error: click.UsageError) -> CallError:
    match error:
        case click.NoSuchOption(option_name=name, possibilities=[nearest, *_]):
            return CallError("cli.misspelt-option", name=name, nearest=nearest)
        case click.NoSuchOption(option_name=name):
            return CallError("cli.unknown-option", name=name)
        case click.BadOptionUsage(option_name=name):
            return CallError("cli.value-surplus" if "not take" in error.message else "cli.value-missing", name=name)
        case click.MissingParameter(param=click.Parameter() as parameter):
            return CallError("cli.missing", name=_name(parameter))
        case click.BadParameter(param=click.Parameter() as parameter):
            return _wanted(parameter)
    return CallError("cli.wrong-call", cause=error.message)


def _wanted(parameter: click.Parameter) -> CallError:
    name = _name(parameter)
    match parameter.type:
        case click.Choice(choices=choices):
            return CallError("cli.wants-choice", name=name, choices=choices)
        case click.IntRange(min=int(least), max=int(most)):
            return CallError("cli.wants-range", name=name, least=least, most=most)
        case click.IntRange(min=int(least)):
            return CallError("cli.wants-least", name=name, least=least)
        case click.types.IntParamType():
            return CallError("cli.wants-integer", name=name)
    return CallError("cli.wrong-value", name=name)


def _name(parameter: click.Parameter) -> str:
    return max(parameter.opts, key=len) if isinstance(parameter, click.Option) else parameter.human_readable_name
