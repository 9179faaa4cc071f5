"""The dialogue in which a problem with values is worked, part by part."""

from tutor.practice.problem.dialogue import ProblemDialogue

__all__ = ["ProblemDialogue"]
