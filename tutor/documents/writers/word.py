"""A Word file. A line of a working is a paragraph of equations, aligned by tab stops."""

from collections.abc import Iterable
from dataclasses import dataclass
from html import escape
from io import BytesIO

from docx.document import Document as WordFile
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Cm

from formulas.notation import stacked
from formulas.notation.boxes import Box
from tutor.documents.model import Block, Document, Heading, Paragraph, Phrase, Picture, Room, Section, Table, Working
from tutor.documents.pictures import png
from tutor.documents.writers.markup import NOTHING, Markup, printable
from tutor.documents.writers.office_math import office_math, underlined
from tutor.documents.writers.word_page import blank_file, label_last_sheet
from tutor.messages import Words

CHARACTER = 105  # about the width of one in mathematics, in twentieths of a point
_KEEP = "<w:keepNext/>"
_TAB = "<w:r><w:tab/></w:r>"


def write(document: Document, words: Words) -> bytes:
    file = blank_file(printable(document.title), words)
    for number, sheet in enumerate(document.sheets):
        if number:
            file.add_section()
        label_last_sheet(file, printable(sheet.label))
        sections = "".join(map(Word(words, file).section, sheet.sections))
        for element in list(parse_xml(f"<w:body {nsdecls('w', 'm')}>{sections}</w:body>")):
            file.element.body[-1].addprevious(element)
    content = BytesIO()
    file.save(content)
    return content.getvalue()


@dataclass(frozen=True)
class Word(Markup):
    file: WordFile

    def section(self, section: Section) -> str:
        """Each paragraph keeps to the next, except the last."""
        before, _, after = self.blocks(section.blocks, "").rpartition(_KEEP)
        return before + after

    def block(self, block: Block) -> str:
        match block:
            case Heading(phrase, level):
                return _paragraph(f"Heading{level}", self.phrase(phrase))
            case Paragraph(phrase, aside):
                return _paragraph("Aside" if aside else "Normal", self.phrase(phrase))
            case Working():
                return self.working(block)
            case Table():
                return self.table(block) + _paragraph("Gap")
            case Picture(path):
                drawing = self.file.part.new_pic_inline(BytesIO(png(path).content), Cm(png(path).centimetres))
                return _paragraph("Picture", f"<w:r><w:drawing>{drawing.xml}</w:drawing></w:r>")
            case Room(centimetres):
                return _paragraph("Room", format=f'<w:spacing w:after="{Cm(centimetres).twips}"/>')

    def working(self, working: Working) -> str:
        lines = [self.columns(equation) for equation in working.equations]
        sign = 570 + _width(line.left for line in lines)
        margin = sign + 800 + _width(line.right for line in lines if line.margin != NOTHING)
        stops = [("right", sign), ("center", sign + 170), ("left", sign + 340), ("left", margin)]
        tabs = "".join(f'<w:tab w:val="{kind}" w:pos="{place}"/>' for kind, place in stops)
        paragraphs = []
        for equation, line in zip(working.equations, lines, strict=True):
            right = office_math(line.right)
            right = underlined(underlined(right)) if equation.result else right
            pieces = [self.math(line.left), self.escaped(line.sign.sign), _math(right), self.math(line.margin)]
            paragraphs.append(
                _paragraph(
                    "Working", "".join(_TAB + piece for piece in pieces).removesuffix(_TAB), f"<w:tabs>{tabs}</w:tabs>"
                )
            )
        return "".join(paragraphs)

    def table(self, table: Table) -> str:
        style = '<w:tblStyle w:val="TableGrid"/>' if table.head else ""
        grid = "<w:gridCol/>" * table.columns
        rows = [self.row(row, head=True) for row in table.head] + [self.row(row) for row in table.rows]
        format = f'<w:tblPr>{style}<w:tblW w:type="auto" w:w="0"/></w:tblPr><w:tblGrid>{grid}</w:tblGrid>'
        return f"<w:tbl>{format}{''.join(rows)}</w:tbl>"

    def row(self, cells: Iterable[Phrase], head: bool = False) -> str:
        repeated, shade = ("<w:tblHeader/>", '<w:shd w:val="clear" w:fill="EEEEEE"/>') if head else ("", "")
        format = f'<w:tcPr>{shade}<w:vAlign w:val="center"/></w:tcPr>'
        written = "".join(f"<w:tc>{format}{_paragraph('Cell', self.phrase(cell))}</w:tc>" for cell in cells)
        return f"<w:tr><w:trPr><w:cantSplit/>{repeated}</w:trPr>{written}</w:tr>"

    def escaped(self, text: str, format: str = "") -> str:
        return f'<w:r>{format}<w:t xml:space="preserve">{escape(text)}</w:t></w:r>'

    def strong(self, text: str) -> str:
        return self.escaped(text, "<w:rPr><w:b/></w:rPr>")

    def math(self, box: Box) -> str:
        return _math(office_math(box))


def _math(content: str) -> str:
    return f"<m:oMath>{content}</m:oMath>" if content else ""


def _paragraph(style: str, content: str = "", format: str = "") -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{_KEEP}{format}</w:pPr>{content}</w:p>'


def _width(boxes: Iterable[Box]) -> int:
    return CHARACTER * max((stacked(box).width for box in boxes if box != NOTHING), default=0)
