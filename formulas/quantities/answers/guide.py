"""What comes next from where the student stands: the stage that a hint is about, and its line."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from enum import StrEnum

from formulas.errors import FormulaError
from formulas.notation import plain
from formulas.quantities.answers.comparisons import OPPOSITE
from formulas.quantities.answers.marking import mark_line
from formulas.quantities.answers.work import Draft, Work
from formulas.quantities.calculation import calculate
from formulas.quantities.problem import Formula, Wanted
from formulas.quantities.quantity import Quantity
from formulas.quantities.rounding import numeral, significant
from formulas.quantities.tables import Values
from formulas.quantities.worked import Answer, Calculation, Judgement, Lookup, Method, Part, Stage
from formulas.quantities.working import work_part
from formulas.solving.derivation import way_on
from formulas.solving.steps import Step
from formulas.tree import Line, equation

MANY_DIGITS = 12

Show = Callable[[Quantity], Quantity]


class Turn(StrEnum):
    FORMULA = "formula"
    REARRANGE = "rearrange"
    VALUES = "values"
    RESULT = "result"
    LOOK_UP = "look-up"
    CONVERT = "convert"
    COMPARE = "compare"


@dataclass(frozen=True)
class Guidance:
    """`line` is the one to write next. `about` is the step or the stage that it belongs to, or else the part."""

    turn: Turn
    line: Line
    about: Step | Stage | Part
    is_wanted: bool = True  # False: it leads to an intermediate result


def guidance(work: Work) -> Guidance:
    """With the student's own values where these will do. Else with exact ones, and at last with many digits."""
    exact = {symbol: work.ways.exact[symbol].to(value.unit) for symbol, value in work.known.items()}
    for known, show in ((work.known, _as_shown), (exact, _as_shown), (exact, _in_full)):
        with suppress(FormulaError):
            found = _next(work, {symbol: show(value) for symbol, value in known.items()}, show)
            if _leads_on(work, found):
                return replace(found, is_wanted=work.wanted in found.line.symbols)
    return _conclusion(work.part, _in_full)


def _leads_on(work: Work, found: Guidance) -> bool:
    mark = mark_line(work, plain(found.line))
    return mark.accepted and mark.counts


def _next(work: Work, known: Values, show: Show) -> Guidance:
    asked = work.part.asked
    part = work_part(work.ways.problem, replace(asked, check=None) if isinstance(asked, Wanted) else asked, known)
    if not part.stages:
        return _conclusion(part, show)
    stage = _own_stage(work, known, part) or part.stages[0]
    if isinstance(stage, Lookup):
        return Guidance(Turn.LOOK_UP, equation(stage.symbol, stage.result.term), stage)
    draft = work.drafts.get(stage.symbol)
    if draft and draft.has_values:
        return Guidance(Turn.RESULT, equation(stage.symbol, show(stage.result).term), stage)
    if draft is None or draft.position is None or not _is_ready(draft, known):
        return Guidance(Turn.FORMULA, stage.method.combined, stage)
    with suppress(FormulaError):
        if not draft.is_solved and (steps := way_on(draft.position).steps):
            return Guidance(Turn.REARRANGE, steps[0].line, steps[0])
    return Guidance(Turn.VALUES, stage.inserted, stage)


def _own_stage(work: Work, known: Values, part: Part) -> Calculation | None:
    """The student's own formula, if it is one for a quantity that is still needed and all its values are known."""
    needed = [stage.symbol for stage in part.stages]
    for symbol in (*([work.subject] if work.subject and work.subject not in known else []), *reversed(needed)):
        draft = work.drafts.get(symbol)
        if draft and draft.position and not draft.has_values and _is_ready(draft, known):
            line, setting = draft.position.spelt_out(draft.position.line), work.ways.setting
            derivation = None
            with suppress(FormulaError):
                derivation = way_on(draft.position)
            method = Method(symbol, Formula("", ()), line, derivation, (), line, draft.units)
            unit = part.result.unit if isinstance(part, Answer) and symbol == part.asked.symbol else None
            return calculate(setting, method, known, unit, strict=False)
        if draft and draft.has_values and symbol in needed:
            stage = part.stages[needed.index(symbol)]
            return stage if isinstance(stage, Calculation) else None
    return None


def _is_ready(draft: Draft, known: Values) -> bool:
    assert draft.position
    goal = draft.position.goal
    return all(symbol in known for symbol in draft.position.spelt_out(draft.position.line).symbols - {goal.unknown})


def _conclusion(part: Part, show: Show) -> Guidance:
    if isinstance(part, Judgement):
        sign = part.inserted.sign
        return Guidance(Turn.COMPARE, Line((replace(part.inserted, sign=sign if part.met else OPPOSITE[sign]),)), part)
    return Guidance(Turn.CONVERT, equation(part.asked.symbol, show(part.result).term), part)


def _as_shown(quantity: Quantity) -> Quantity:
    return quantity


def _in_full(quantity: Quantity) -> Quantity:
    return replace(quantity, written=numeral(significant(abs(quantity.number), MANY_DIGITS).normalize()))
