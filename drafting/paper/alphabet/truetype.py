"""The alphabet as a TrueType file."""

from collections.abc import Mapping
from io import BytesIO

from fontTools.fontBuilder import FontBuilder
from fontTools.misc.timeTools import timestampFromString
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import newTable
from fontTools.ttLib.tables._g_l_y_f import Glyph

from drafting.paper.alphabet.outlines import PEN, contours, ink, slanted
from drafting.paper.alphabet.strokes import MISSING, SLANT, Letter

FAMILY = "Kulman Type B"

_EM = 1000
_LETTER_GAP = 2  # pen widths
_DATE = timestampFromString("Thu Jan  1 00:00:00 2026")  # fixed, so that a rebuild changes no byte


def build(alphabet: Mapping[str, Letter]) -> bytes:
    """Each character has a glyph of its own, so text copied from a PDF keeps its script."""
    characters = sorted(alphabet.keys() - {MISSING})
    order = [MISSING, *characters]
    builder = FontBuilder(_EM)
    builder.setupGlyphOrder([_name(c) for c in order])
    builder.setupCharacterMap({ord(c): _name(c) for c in characters})
    glyphs: dict[str, Glyph] = {}
    for character in order:
        _add_glyph(character, alphabet, glyphs)
    builder.setupGlyf(glyphs)
    advances = {_name(c): round((alphabet[c].width + _LETTER_GAP) * PEN) for c in order}
    builder.setupHorizontalMetrics({name: (advances[name], glyphs[name].xMin) for name in advances})
    _describe(builder, max(g.yMax for g in glyphs.values()), min(g.yMin for g in glyphs.values()))
    file = BytesIO()
    builder.save(file)
    return file.getvalue()


def _name(character: str) -> str:
    return character if character == MISSING else f"uni{ord(character):04X}"


def _add_glyph(character: str, alphabet: Mapping[str, Letter], glyphs: dict[str, Glyph]) -> None:
    """A letter with no strokes of its own only refers to its parts, which keeps the file small."""
    if _name(character) in glyphs:
        return
    letter = alphabet[character]
    pen = TTGlyphPen(glyphs)
    if letter.strokes:
        for contour in contours(ink(character, alphabet)):
            start = contour[-1][-1]
            pen.moveTo((start.real, start.imag))
            for segment in contour:
                draw = pen.lineTo if len(segment) == 1 else pen.qCurveTo
                draw(*((point.real, point.imag) for point in segment))
            pen.closePath()
    else:
        for part in letter.parts:
            _add_glyph(part.character, alphabet, glyphs)
            shift = slanted(part.shift)
            pen.addComponent(_name(part.character), (1, 0, 0, 1, shift.real, shift.imag))
    glyph = pen.glyph(componentFlags=0, dropImpliedOnCurves=True)
    glyphs[_name(character)] = glyph


def _describe(builder: FontBuilder, top: int, bottom: int) -> None:
    """The style is Regular, since a program asked for an italic might slant the letters again."""
    postscript_name = FAMILY.replace(" ", "")
    builder.updateHead(created=_DATE, modified=_DATE)
    caret = slanted(10j)
    builder.setupHorizontalHeader(
        ascent=top,
        descent=bottom,
        caretSlopeRise=round(caret.imag),
        caretSlopeRun=round(caret.real),
    )
    builder.setupNameTable(
        {
            "familyName": FAMILY,
            "styleName": "Regular",
            "uniqueFontIdentifier": f"{postscript_name} 1.000",
            "fullName": FAMILY,
            "version": "Version 1.000",
            "psName": postscript_name,
        },
        mac=False,
    )
    line_gap = 17 * PEN - (top - bottom)  # lines stand 1.7 h apart
    builder.font["hhea"].lineGap = line_gap
    builder.setupOS2(
        version=4,
        fsType=0,
        fsSelection=0x00C0,  # regular; use the typographic metrics
        achVendID="NONE",
        sCapHeight=10 * PEN,
        sxHeight=7 * PEN,
        sTypoAscender=top,
        sTypoDescender=bottom,
        sTypoLineGap=line_gap,
        usWinAscent=top,
        usWinDescent=-bottom,
        yStrikeoutSize=PEN,
        yStrikeoutPosition=4 * PEN,
        ulCodePageRange1=0b1101,  # Latin, Cyrillic and Greek
    )
    builder.setupPost(
        keepGlyphNames=False, italicAngle=-SLANT, underlinePosition=-PEN, underlineThickness=PEN
    )
    # There are no hints, so Windows is asked to smooth the letters at every size.
    gasp = builder.font["gasp"] = newTable("gasp")
    gasp.gaspRange = {0xFFFF: 0x000A}
