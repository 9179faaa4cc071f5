"""The mark for anything that a student types in a problem with values."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace

from formulas.algebra import rational
from formulas.checking.checker import check
from formulas.checking.verdict import Status, Verdict
from formulas.errors import FormulaError, UnreadableError
from formulas.notation import Reading, read_operations
from formulas.numeric.clock import OutOfTime, time_limit
from formulas.numeric.values import Imprecise
from formulas.quantities.answers.comparisons import judge_comparison, judge_outcome
from formulas.quantities.answers.equalities import judge_equality, stated_number
from formulas.quantities.answers.lines import BLANK, Version, versions
from formulas.quantities.answers.numbers import as_meant, unit_mistake
from formulas.quantities.answers.numerals import is_within, numeral
from formulas.quantities.answers.relations import accepted, judge_relation
from formulas.quantities.answers.work import Draft, Mark, Work
from formulas.quantities.worked import Answer, Notice
from formulas.tree import Line, Relation, Symbol, Term

SECONDS = 2.0


def mark_line(work: Work, text: str, met: bool | None = None) -> Mark:
    """Never raises. `met` is what the student says of a condition, behind the text or in its place."""
    if met is not None and not text.strip():
        return judge_outcome(work, met)
    rational.load()
    try:
        with time_limit(SECONDS):
            return _mark_text(work, text, met)
    except (OutOfTime, Imprecise, OverflowError):
        return Mark(Verdict(Status.UNDECIDED), work)
    except FormulaError as error:
        return Mark.unreadable(work, error)


def _mark_text(work: Work, text: str, met: bool | None) -> Mark:
    try:
        found = versions(text, work.symbols)
    except UnreadableError as error:
        return _rearranged(work, text) or Mark.unreadable(work, error)
    marks = []
    for version in found:
        for reading in _with_subject(work, version.reading):
            marks.append(replace(_mark_reading(work, replace(version, reading=reading), met), reading=reading))
            if marks[-1].accepted and not marks[-1].follows:
                return marks[-1]
    best = min(marks, key=_rank)
    if best.accepted:
        return best
    is_a_number = work.draft is None or work.draft.is_solved or not text.lstrip().startswith(("-", "+", "−"))
    as_operation = None if is_a_number else _rearranged(work, text)
    return as_operation or _with_attempt(best, marks)


def _rank(mark: Mark) -> tuple[bool, ...]:
    """Of several wrong readings: one of a formula that we know, else the first that we can say something about."""
    is_formula = mark.notice is None and mark.verdict.status is not Status.UNREADABLE
    return not mark.accepted, not is_formula, mark.verdict.status is Status.UNREADABLE


def _rearranged(work: Work, text: str) -> Mark | None:
    """An operation on the last line, or a line with a helper symbol."""
    draft, is_operation = work.draft, False
    with suppress(UnreadableError):
        is_operation = text.lstrip().startswith("|") or bool(read_operations(text, work.symbols))
    if draft is None or draft.position is None:
        reason = "answers.no-operation" if draft else "answers.formula-first"
        return Mark.unreadable(work, UnreadableError(reason)) if is_operation else None
    verdict, symbol = check(draft.position, text, work.symbols), draft.position.goal.unknown
    if not verdict.accepted:
        return Mark(verdict, work) if is_operation or verdict.status is not Status.UNREADABLE else None
    if draft.has_values:
        after = work.drafted(symbol, Draft(verdict.position, has_values=True))
        return Mark(replace(verdict, finished=False), after, Notice("answers.values", {"symbol": symbol}))
    return accepted(work, verdict, draft.units, symbol)


def _with_subject(work: Work, reading: Reading) -> Iterator[Reading]:
    """`47,5 m/s` and `162 mm = 0,162 m` do not say which quantity they are."""
    first, *others = reading.chains[0]
    if first != BLANK and (reading.sign != "=" or any(member.symbols for member in reading.chains[0])):
        yield reading
        return
    skipped = 1 if first == BLANK else 0
    for symbol in _likely_subjects(work, [first, *others][skipped:]):
        yield replace(reading, chains=tuple((symbol, *chain[skipped:]) for chain in reading.chains))


def _likely_subjects(work: Work, members: list[Term]) -> Iterable[Symbol]:
    """A lone number answers the question, or ends the last line. One of another dimension converts the last answer."""
    at_hand = [
        symbol
        for symbol in (work.wanted, work.subject)
        if symbol and (symbol == work.wanted or symbol not in work.known)
    ]
    number = numeral(members[-1])
    dimension = number.unit.dimension if number else None
    if len(members) > 1 or number is None:
        others = [*work.ways.exact] if len(members) > 1 else []
    else:
        others = [
            symbol
            for symbol in [*work.results][-1:]
            if all(work.ways.unit(s).dimension != dimension for s in at_hand if s in work.ways.exact)
        ]
    at_hand.sort(
        key=lambda symbol: (
            symbol not in work.ways.exact or (bool(dimension) and work.ways.unit(symbol).dimension != dimension)
        )
    )
    if not at_hand and not others:
        raise UnreadableError("answers.symbol-missing")
    return dict.fromkeys((*at_hand, *others))


def _mark_reading(work: Work, version: Version, met: bool | None) -> Mark:
    reading = version.reading
    if reading.sign != "=" or met is not None:
        return judge_comparison(work, reading.line.branches[0], met)
    if len(reading.chains) > 1:
        return _mark_branches(work, reading.line)
    links = _links(reading.chains[0])
    marks: list[Mark] = []
    for place, link in enumerate(links, 2):
        at = marks[-1].work if marks else work
        if place <= version.formal:
            mark = judge_relation(at, Line((link,)))
        else:
            mark = judge_equality(at, link, is_last=link is links[-1])
        if not mark.accepted or not mark.counts:
            return replace(mark, work=work, verdict=replace(mark.verdict, line=mark.verdict.line or Line((link,))))
        marks.append(mark)
    if not _agree(marks):
        return Mark.wrong(work, "chain-broken")
    return _concluded(work, replace(marks[-1], follows=any(mark.follows for mark in marks)), links[-1])


def _links(chain: tuple[Term, ...]) -> list[Relation]:
    """Each member is set equal to the one that is a lone symbol, or else to the first that holds one."""
    lone = (member for member in chain if isinstance(member, Symbol))
    anchor = next(lone, None) or next((member for member in chain if member.symbols), chain[0])
    place = chain.index(anchor)
    return [Relation(anchor, member) for member in chain[:place] + chain[place + 1 :]]


def _agree(marks: list[Mark]) -> bool:
    """A chain may not set a value that follows from a wrong one equal to the right one."""
    values = [mark.value for mark in marks if mark.value is not None and mark.work.subject == marks[-1].work.subject]
    return all(is_within(value, 3 * marks[-1].work.tolerance, values[0]) for value in values)


def _mark_branches(work: Work, line: Line) -> Mark:
    """With values, only one of the solutions is the quantity."""
    if len(line.symbols) > 1:
        return judge_relation(work, line)
    marks = [judge_equality(work, branch) for branch in line.branches]
    right = next((mark for mark in marks if mark.accepted), None)
    if right is None or not right.counts:
        return right or marks[0]
    after = replace(right.work, results=work.results)
    return replace(right, verdict=Verdict(Status.GAINS_SOLUTIONS), work=after, notice=Notice("answers.which-solution"))


def _concluded(before: Work, mark: Mark, last: Relation) -> Mark:
    """A number for the wanted quantity finishes the part, in any unit, unless converting is all that is asked."""
    part, typed = before.part, stated_number(before, last)
    if not isinstance(part, Answer) or last.left != part.asked.symbol or typed is None:
        return mark
    asked = part.result.unit
    details = {"symbol": last.left, "unit": asked.name}
    typed = as_meant(before.ways, part.asked.symbol, typed)
    if (typed.unit.scale, typed.unit.offset) == (asked.scale, asked.offset) or not asked.name or before.is_answered:
        return replace(mark, notice=Notice("answers.result")).finishing()
    if part.conversion and not part.stages and _was_dealt_with(before, part.asked.symbol):
        return replace(mark, notice=Notice("answers.convert", details))
    if before.onward().is_over:  # the exercise would end before the student could convert it
        verdict, work = replace(mark.verdict, finished=True), replace(mark.work, is_answered=True)
        return replace(mark, verdict=verdict, work=work, notice=Notice("answers.result-convert", details))
    converted = replace(typed.to(asked), written=None).term
    return replace(mark, notice=Notice("answers.result-converted", {**details, "value": converted})).finishing()


def _was_dealt_with(work: Work, symbol: Symbol) -> bool:
    earlier = work.ways.solution.parts[: work.place]
    return symbol in work.ways.givens or any(
        isinstance(part, Answer) and part.asked.symbol == symbol for part in earlier
    )


def _with_attempt(mark: Mark, marks: list[Mark]) -> Mark:
    """A wrong answer is remembered for later parts if it is plausible: not zero, and of the right dimension."""
    work, symbol = mark.work, mark.work.wanted
    lasts = [_links(each.reading.chains[0])[-1] for each in marks if each.reading and each.reading.sign == "="]
    typed = [number for last in lasts if last.left == symbol and (number := stated_number(work, last))]
    if not typed or symbol is None:
        return mark
    plausible = (number for number in typed if number.number and not unit_mistake(work.ways, symbol, number))
    return replace(mark, work=replace(work, attempt=tuple(as_meant(work.ways, symbol, number) for number in plausible)))
