"""PDF, through Typst. Every text goes in as a string literal, so none is ever read as code."""

from collections.abc import Iterable
from pathlib import Path

from formulas.notation.boxes import Box
from tutor.documents.engine import compiled
from tutor.documents.model import (
    Block,
    Document,
    Equation,
    Heading,
    Paragraph,
    Phrase,
    Picture,
    Room,
    Sheet,
    Table,
    Working,
)
from tutor.documents.pictures import png
from tutor.documents.writers.markup import Markup, printable
from tutor.documents.writers.typst_math import literal, typst_math
from tutor.messages import Words


def write(document: Document, words: Words) -> bytes:
    files = {picture.name: picture.content for picture in map(png, document.pictures)}
    files["page.typ"] = Path(__file__).with_name("page.typ").read_bytes()
    return compiled(Typst(words).document(document), files, format="pdf", ignore_system_fonts=True, pdf_tags=False)


class Typst(Markup):
    def document(self, document: Document) -> str:
        setup = f"#show: setup.with({literal(printable(document.title))}, {literal(self.words.language)})"
        return "\n".join(['#import "page.typ": *', setup, *map(self.sheet, document.sheets)])

    def sheet(self, sheet: Sheet) -> str:
        sections = "\n".join(f"#section({self.blocks(section.blocks, ', ')})" for section in sheet.sections)
        return f"#sheet([{self.span(sheet.label)}])[\n{sections}]"

    def block(self, block: Block) -> str:
        match block:
            case Heading(phrase, level):
                return f"title({level})[{self.phrase(phrase)}]"
            case Paragraph(phrase, aside):
                return f"{'aside' if aside else 'paragraph'}[{self.phrase(phrase)}]"
            case Working(equations):
                return "working($ " + " \\ ".join(map(self.equation, equations)) + " $)"
            case Table(rows, head):
                return f"ruled({self.rows(head)}, {self.rows(rows)})" if head else f"listing({self.rows(rows)})"
            case Picture(path, description):
                name, width = literal(png(path).name), png(path).centimetres
                return f"picture(image({name}, width: {width}cm, alt: {literal(printable(description))}))"
            case Room(centimetres):
                return f"room({centimetres}cm)"

    def equation(self, equation: Equation) -> str:
        left, sign, right, margin = map(typst_math, self.columns(equation))
        return f"{left} &{sign} {f'result({right})' if equation.result else right} && wide {margin}"

    def rows(self, rows: Iterable[Iterable[Phrase]]) -> str:
        return _array(_array(f"[{self.phrase(cell)}]" for cell in row) for row in rows)

    def escaped(self, text: str) -> str:
        return f"#{literal(text)};"

    def strong(self, text: str) -> str:
        return f"#strong({literal(text)});"

    def math(self, box: Box) -> str:
        return f"${typst_math(box)}$"


def _array(items: Iterable[str]) -> str:
    return f"({', '.join(items)},)"
