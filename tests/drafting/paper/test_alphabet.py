import math
import string
from io import BytesIO

import pytest
import shapely
from fontTools.pens.basePen import BasePen
from fontTools.ttLib import TTFont
from pypdf import PdfReader
from reportlab.pdfbase import pdfmetrics, ttfonts
from reportlab.pdfgen.canvas import Canvas

from drafting.paper.alphabet.outlines import ink
from drafting.paper.alphabet.strokes import MISSING, StrokeError, parse, read_alphabet
from drafting.paper.alphabet.truetype import build
from drafting.paper.fonts import BUILT_IN

FONT = TTFont(BUILT_IN)
NAMES: dict[str, str] = {chr(code): name for code, name in FONT.getBestCmap().items()}
H: int = FONT["OS/2"].sCapHeight
LEAN = math.tan(math.radians(15))

CYRILLIC = "АБВГҐДЕЁЄЖЗИІЇЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ"
GREEK = "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ"
SIGNS = "°·×−±≈≠≤≥√⊥∥′″№–—…«»„“”‘’ʼ²³¹⁻→←↑↓↺↻∞∑∫∠∆⌀Ø§µ‰÷•"
VISIBLE = (
    string.ascii_letters
    + string.digits
    + string.punctuation
    + CYRILLIC
    + CYRILLIC.lower()
    + GREEK
    + GREEK.lower()
    + "ς"
    + SIGNS
)

XY = tuple[float, float]


class Rings(BasePen):  # type: ignore[misc]
    """Collects a glyph's contours, with the curves cut into chords."""

    def __init__(self) -> None:
        super().__init__(FONT.getGlyphSet())
        self.rings: list[list[XY]] = []

    def _moveTo(self, point: XY) -> None:
        self.rings.append([point])

    def _lineTo(self, point: XY) -> None:
        self.rings[-1].append(point)

    def _qCurveToOne(self, control: XY, end: XY) -> None:
        a, b, c = (complex(*point) for point in (self.rings[-1][-1], control, end))
        for t in (i / 16 for i in range(1, 17)):
            point = a + 2 * t * (b - a) + t * t * (a - 2 * b + c)
            self.rings[-1].append((point.real, point.imag))


def outline(character: str) -> shapely.Geometry:
    """What the committed font prints: clockwise contours are ink, the others are holes."""
    pen = Rings()
    pen.glyphSet[NAMES.get(character, MISSING)].draw(pen)
    shape = shapely.Polygon()
    for ring in sorted(map(shapely.Polygon, pen.rings), key=lambda ring: -ring.area):
        filled = shapely.make_valid(ring, method="structure")
        shape = shape - filled if ring.exterior.is_ccw else shape | filled
    return shape


def advance(character: str) -> int:
    return int(FONT["hmtx"][NAMES[character]][0])


def upright_sides(character: str) -> XY:
    x, y = shapely.get_coordinates(outline(character)).T
    return float(min(x - LEAN * y)), float(max(x - LEAN * y))


def test_every_character_has_a_glyph_of_its_own() -> None:
    assert set(VISIBLE + " \N{NO-BREAK SPACE}") <= NAMES.keys()
    assert len({*NAMES.values(), MISSING}) == len(NAMES) + 1


def test_the_font_matches_the_strokes() -> None:
    alphabet = read_alphabet()
    assert alphabet.keys() == {*NAMES, MISSING}
    for character in filter(str.strip, alphabet):
        printed, drawn = outline(character), ink(character, alphabet)
        # Fitting costs half a unit, and rounding a point and a part's shift the rest.
        assert printed.buffer(1.5).covers(drawn), character
        assert drawn.buffer(1.5).covers(printed), character
    for character in NAMES:
        assert advance(character) == pytest.approx((alphabet[character].width + 2) * H / 10, abs=1)


def test_a_build_does_not_depend_on_the_clock(monkeypatch: pytest.MonkeyPatch) -> None:
    alphabet = parse(".notdef 1 0,0 0,9\nL 5 0,9 0,0r1 4,0")
    first = build(alphabet)
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1000000000")
    assert build(alphabet) == first


@pytest.mark.parametrize(
    ("characters", "share"),
    [
        (string.ascii_uppercase + string.digits + GREEK + "bdfhklбвд", 1.0),
        ("".join(c for c in CYRILLIC if c not in "ҐДЁЇЙЦЩ"), 1.0),
        ("acemnorsuvwxzагежзиклмнопстхчшъыьэюяєαεπστω", 0.7),
    ],
    ids=["tall", "cyrillic", "short"],
)
def test_letters_stand_on_the_baseline_at_their_height(characters: str, share: float) -> None:
    for character in characters:
        glyph = FONT["glyf"][NAMES[character]]
        assert (glyph.yMin, glyph.yMax) == (0, round(share * H)), character


@pytest.mark.parametrize(
    ("characters", "share"),
    [
        ("1", 0.3),
        ("02356789ГЕЗСбвдеиклнопруья", 0.5),
        ("4БВИКЛНОПРТУЧЬЭЯмыю", 0.6),
        ("АДМХЫЮжтфш", 0.7),
        ("ЖФШ", 0.8),
    ],
)
def test_widths_and_the_letter_gap(characters: str, share: float) -> None:
    for character in characters:
        left, right = upright_sides(character)
        assert right - left == pytest.approx(share * H, abs=0.025 * H), character
        assert advance(character) == round((share + 0.2) * H), character


@pytest.mark.parametrize("space", [" ", "\N{NO-BREAK SPACE}"])
def test_the_word_gap(space: str) -> None:
    left, right = upright_sides("H")
    assert advance("H") + advance(space) + left - right == pytest.approx(0.6 * H, abs=5)


@pytest.mark.parametrize("character", "I−/\\OS")
def test_the_pen_is_as_wide_in_every_direction(character: str) -> None:
    shape = outline(character)
    assert len(shapely.get_parts(shape.buffer(-0.05 * H + 1.5))) == 1
    assert shape.buffer(-0.05 * H - 1.5).is_empty


def test_stems_slant_at_75_degrees() -> None:
    stem = outline("I")
    low, high = ((stem & shapely.LineString([(-H, y), (H, y)])).centroid for y in (100, 600))
    angle = math.degrees(math.atan2(high.y - low.y, high.x - low.x))
    assert angle == pytest.approx(75, abs=0.1)
    assert FONT["post"].italicAngle == -15


@pytest.mark.parametrize("pair", ["vν", "vu", "νυ", "aα", "lI", "l1", "I1", "3З", "6б", "0O", "wω"])
def test_letters_that_formulas_confuse_differ(pair: str) -> None:
    one, other = map(outline, pair)
    assert one.hausdorff_distance(other) > 0.07 * H


def test_the_font_is_fit_to_embed() -> None:
    head, hhea = FONT["head"], FONT["hhea"]
    assert FONT["name"].getDebugName(1) == "Kulman Type B"
    assert FONT["OS/2"].fsType == 0
    assert (hhea.ascent, hhea.descent) == (head.yMax, head.yMin)
    assert outline(MISSING).area > 0.1 * H**2
    assert BUILT_IN.stat().st_size < 70_000


def test_text_comes_back_exactly_from_a_pdf() -> None:
    pdfmetrics.registerFont(ttfonts.TTFont("alphabet", BUILT_IN))
    file = BytesIO()
    canvas = Canvas(file)
    canvas.setFont("alphabet", 2)
    canvas.drawString(10, 10, VISIBLE)
    canvas.save()
    assert PdfReader(file).pages[0].extract_text().strip() == VISIBLE


def test_a_curve_starts_where_a_rounded_corner_ends() -> None:
    (stroke,) = parse("u 5 0,6 0,0r2 (4,0) 4,6")["u"].strokes
    assert min(map(abs, stroke)) == pytest.approx(2 * math.sqrt(2) - 2)


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("L 5 0,9 0,0r5 4,0", "too large"),
        ("L 5 0,9 (0,0)", "plain points"),
        ("L 5 0,9 0,x", "0,x"),
        ("I 1 0,0 0,9\nU+0049 1 0,0", "already drawn"),
    ],
)
def test_bad_stroke_data_is_named(text: str, reason: str) -> None:
    with pytest.raises(StrokeError, match=reason):
        parse(text)
