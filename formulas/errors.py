"""Why the mathematics cannot go on. An error is data: the application finds the words for its `reason`."""


class FormulaError(Exception):
    """`reason` is an id such as `notation.unknown-name`; `details` are the terms and texts that it speaks of."""

    def __init__(self, reason: str, /, **details: object) -> None:
        super().__init__(reason)
        self.reason = reason
        self.details = details


class UnreadableError(FormulaError):
    """The text is no mathematics that we can read. `position` counts characters from 0."""

    def __init__(self, reason: str, position: int = 0, /, **details: object) -> None:
        super().__init__(reason, **details)
        self.position = position
        self.text: str | None = None  # what was being read, for showing the place


class MissingUnknownError(FormulaError):
    """The unknown is not in the formula."""


class NoSolutionError(FormulaError):
    """No value of the unknown makes the formula true."""


class AlwaysTrueError(FormulaError):
    """Every value of the unknown makes the formula true."""


class NoMethodError(FormulaError):
    """No school method isolates the unknown."""
