import pytest

from formulas.checking.checker import check
from formulas.solving.posing import read_goal
from formulas.solving.steps import Skill
from tutor.progress.evidence import of_help, of_verdict
from tutor.progress.mastery import Evidence


@pytest.fixture
def start():
    return read_goal("y = m*x + b", "x", None, ()).start


@pytest.mark.parametrize(
    ("line", "evidence"),
    [
        ("y - b = m*x", Evidence(True, (Skill.MOVE_TERM,))),
        ("| - b", Evidence(True, (Skill.MOVE_TERM,))),
        ("x = (y - b)/m", Evidence(True, (Skill.MOVE_TERM, Skill.UNDO_FACTOR, Skill.BRACKETS))),
        ("m*x + b = y", Evidence(True, ())),
        ("y*2^x + sin(x) = (m*x + b)*2^x + sin(x)", Evidence(True, ())),
        ("y + b = m*x", Evidence(False, (Skill.MOVE_TERM,), "sign-kept")),
        ("x = 17*y", Evidence(False, (Skill.MOVE_TERM,))),
        ("x = (", None),
    ],
)
def test_what_a_line_shows(start, line, evidence):
    assert of_verdict(start, check(start, line)) == evidence


def test_help_counts_against_the_next_step(start):
    assert of_help(start) == Evidence(False, (Skill.MOVE_TERM,))
