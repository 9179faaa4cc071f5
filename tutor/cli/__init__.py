"""The command `tutor`: one thin module for each of its commands."""

from tutor.cli.dispatch import main

__all__ = ["main"]
