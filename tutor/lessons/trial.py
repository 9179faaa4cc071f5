"""Tries a word problem out: its default values, the teacher's own results, its texts, and some variants."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from formulas.errors import FormulaError
from formulas.quantities.findings import problem_findings
from formulas.quantities.planner import plan
from formulas.quantities.problem import Problem, Wanted
from formulas.quantities.quantity import Quantity
from formulas.quantities.reading import bears_out
from formulas.quantities.setting import setting_of
from formulas.quantities.worked import Judgement, Part, WorkedSolution
from formulas.quantities.working import accepted, found_in, known_values, work_part
from formulas.tree import Relation, Symbol
from tutor.lessons.findings import Finding, ReportedError, slip, unknown
from tutor.lessons.lesson import WordProblem
from tutor.lessons.nodes import Scalar
from tutor.lessons.reader import Reader
from tutor.lessons.sections import TRUTHS
from tutor.lessons.texts import PLACEHOLDER
from tutor.lessons.urn import Urn

TRIED_VARIANTS = 20

_OUTCOMES = {"met": True, "not met": False, "erfüllt": True, "nicht erfüllt": False, **TRUTHS}


class Trial:
    def __init__(self, exercise: WordProblem, reader: Reader) -> None:
        self.exercise = exercise
        self.template = exercise.template
        self.reader = reader
        self.findings = reader.findings

    def run(self, with_variants: bool) -> None:
        self._check_givens(Urn(self.template, self.exercise.id).draw())
        urn = Urn(self.template, self.exercise.id)
        try:
            solution = urn.default()
        except Finding:
            self._check(urn.refused[0][0])
            raise
        self._check(solution.problem)
        self._check_placeholders(solution)
        if with_variants and self.exercise.varies:
            self._check_variants()

    def _check_givens(self, problem: Problem) -> None:
        fitting = set()
        for symbol, given in self.template.givens.items():
            with self.findings.at(self.template.places[symbol]):
                for quantity in given.extremes:
                    accepted(setting_of(problem), symbol, quantity)
                fitting.add(symbol)
        if self.template.unreadable or fitting != set(problem.givens):
            self._check_reach(problem)
            raise ReportedError

    def _check_reach(self, problem: Problem) -> None:
        """This needs no values."""
        constants = (symbol for symbol, declared in problem.formulary.declarations.items() if declared.constant)
        known = {*problem.givens, *self.template.unreadable, *constants}
        for asked in problem.asked:
            with self.findings.at(self.template.places[asked]):
                if isinstance(asked, Wanted):
                    plan(setting_of(problem), known, asked.symbol)

    def _check(self, problem: Problem) -> None:
        for part, worked in zip(self.template.parts, _worked_parts(problem), strict=True):
            if part.expect and worked:
                with self.findings.at(part.expect.place):
                    self._check_expectation(part.expect, worked)
        if self._has_errors(problem):
            raise ReportedError

    def _has_errors(self, problem: Problem) -> bool:
        findings = list(problem_findings(problem))
        for finding in findings:
            cause = FormulaError(finding.reason, **finding.details)
            self.findings.add(self.template.places.get(finding.about, self.template.place), cause, finding.warning)
        return not all(finding.warning for finding in findings)

    def _check_expectation(self, text: Scalar, worked: Part) -> None:
        if drawn := [symbol for symbol, given in self.template.givens.items() if not given.default]:
            raise slip("expect-needs-default", symbols=drawn)
        if isinstance(worked, Judgement):
            if text.lower() not in _OUTCOMES:
                raise unknown("value", text, ("met", "not met"))
            if _OUTCOMES[text.lower()] != worked.met:
                raise slip("met" if worked.met else "not-met", condition=worked.asked.relation, values=worked.inserted)
            return
        expected = self.reader.quantity(text, worked.result.unit)
        if not bears_out(expected, worked.result, self.exercise.tolerance):
            raise slip("expect", symbol=worked.asked.symbol, expected=expected.term, computed=worked.result.term)

    def _check_placeholders(self, solution: WorkedSolution) -> None:
        filled = {name for name, symbol in self.template.placeholders.items() if symbol in solution.values}
        known = [*self.template.choices, *(symbol.name for symbol in solution.values)]
        for text in self.template.texts:
            for name in PLACEHOLDER.findall(text):
                if name not in filled and name not in self.template.choices:
                    self.findings.add(text.place, unknown("placeholder", name, known), warning=True)

    def _check_variants(self) -> None:
        urn = Urn(self.template, self.exercise.id)
        solutions = list(islice(urn.solutions(), TRIED_VARIANTS))
        if any(self._has_errors(solution.problem) for solution in solutions):
            return
        if len(solutions) < 2 and urn.refused:
            self.findings.add(urn.refused[0][1].place, slip("no-variants", cause=urn.refused[0][1].cause), True)
            return
        for problem, refusal in urn.refused:
            if refusal.place == self.template.place and refusal.cause.reason != "quantities.not-whole":
                values = [Relation(symbol, quantity.term) for symbol, quantity in problem.givens.items()]
                self.findings.add(refusal.place, slip("variant-fails", values=values, cause=refusal.cause), True)
                return


def _worked_parts(problem: Problem) -> Iterator[Part | None]:
    """None for each part that fails."""
    found: dict[Symbol, Quantity] = {}
    for asked in problem.asked:
        worked = None
        with suppress(FormulaError):
            worked = work_part(problem, asked, known_values(problem) | found)
            found |= found_in(worked.stages)
        yield worked
