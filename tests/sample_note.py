"""A made-up note that holds every kind of block, and the hardest cases of each."""

from drafting.model.job import Project
from drafting.paper.lettering import Lettering, Symbol
from drafting.paper.pens import Pen
from drafting.paper.shapes import Arc, Circle, Line, Polyline, Solid
from kulman.messages import language_of
from sheets.formula import (
    Root,
    Total,
    Value,
    call,
    evaluate,
    name,
    relation,
    stated,
    total,
    worked,
)
from sheets.note.document import (
    Chapter,
    Citation,
    Count,
    Equation,
    Heading,
    Items,
    Paragraph,
    Picture,
    Reference,
    Table,
)
from sheets.note.note import Note, TitlePage

HOSTILE = "#a $b$ <c> &amp; *d* _e_ @f \\n \"g\" 'h' -- //i [j] {k} ~ `l`"
PROSE = "Отрезок длиной 52 мм изображает скорость 1,04 м/с, а полюс – неподвижные точки. "


def value(base, lower, number, unit=""):
    return Value(name(base, lower), number, unit)


def solved(formula, unit="Н"):
    return worked(value("R", "", evaluate(formula, lambda v: v.number), unit), formula)


def long_formulas():
    terms = [value("F", f"и{i}", 1234.5 + 77 * i) * value("h", str(i), 31.5 + i) for i in range(9)]
    mixed = total([term if i % 3 else -term for i, term in enumerate(terms)])
    arm = value("l", "AB", 0.25)
    product = arm
    for i in range(22):
        product *= value("k", str(i), 1.011 + i / 100)
    return [
        solved(formula)
        for formula in (
            mixed,
            mixed / arm,
            arm * mixed,
            Root(total([term**2 for term in terms])),
            Root(mixed / total(terms)) - abs(mixed) / arm,
            (total([term / arm for term in terms]) - 1) ** 2,
            product,
        )
    ]


def figure(width, height, letters=3.5):
    corner = complex(width, height)
    return [
        Polyline((0, width, corner, 1j * height), Pen.THICK, closed=True),
        Line(0, corner, Pen.THIN),
        Line(width, 1j * height, Pen.AXIS),
        Circle(corner / 2, height / 4, Pen.EXTREME),
        Arc(corner / 2, height / 3, 0, 2, Pen.VECTOR),
        Solid((5 + 5j, 15 + 5j, 10 + 15j), Pen.THICK),
        *Lettering().write([Symbol("v", "BA", bar=True), " = 8,0 м/с"], letters).at(corner / 2),
    ]


def table(title, columns, rows):
    headings = [["Полож."], *([Symbol("v", f"S{i}"), ", м/с"] for i in range(1, columns))]
    cells = [
        [[f"п{row}"], *([f"−{row + 100},{column:02}"] for column in range(1, columns))]
        for row in range(rows)
    ]
    return Table([title], headings, cells)


def sample(layout="dstu", language="ru"):
    speed, length = value("v", "BA", 1.24, "м/с"), value("l", "AB", 0.31, "м")
    omega = Equation(
        [worked(value("ω", "2", 4.0, "рад/с"), speed / length)],
        [(speed, ["относительная скорость"]), (length, ["длина шатуна"])],
    )
    bars = [name("a", "B", bar=True), name("a", "BA", "n", True), name("a", "BA", "τ", True)]
    symbols = Equation(
        [
            relation(bars[0], "=", bars[1] + bars[2], ";", bars[2], "⊥", name("AB")),
            relation(Total("Σ", call(name("M", "B"), name("F", "i")), name("i")), "=", 0),
            relation(name("A"), "=", Total("∫", name("M") * name("dφ"), name("0"), name("φ"))),
            relation(name("in"), "≤", call("sin", name("φ", "1")), "<", name("to"), "≈", 1),
            relation(name("h"), "∥", name("x"), "→", name("y"), "≥", -name("z"), ">", 0),
        ]
    )
    hostile = Equation([solved(value("v", HOSTILE[:21], 2) * value("v", HOSTILE[21:], 3))])
    wide, long = table("Широкая", 25, 4), table("Длинная", 5, 70)
    worded = Table(
        [HOSTILE],
        [["Величина"], ["Обозначение и единица"], ["Значение"]],
        [[["Звено 2"]], [[PROSE * 2], [bars[1]], ["Ж" * 60]], [[HOSTILE], [speed], ["1"]]],
        [["* Примечание"]],
        flush_left=True,
    )
    small, large = Picture(["Схема"], figure(90, 50), 1), Picture(["План"], figure(420, 300), 2)
    section = Heading("Планы скоростей")
    first = [
        section,
        Paragraph([PROSE * 3, "По ", Citation("second"), " при ", stated(speed), " и ", bars[1]]),
        omega,
        Paragraph(["Векторные уравнения:"]),
        symbols,
        Heading("Группа 2–3", 3),
        Items([[PROSE], ["формула ", Reference(omega), ", таблица ", Reference(long)]]),
        small,
        Heading(HOSTILE),
        Paragraph([HOSTILE, " a\x00b\nc"]),
        hostile,
        worded,
    ]
    second = [
        Paragraph(
            ["См. ", Reference(section), ", рисунок ", Reference(large), " ", Citation("first")]
        ),
        *(Equation([line]) for line in long_formulas()),
        Heading("Таблицы"),
        wide,
        long,
        large,
    ]
    counts = [Count("pages"), " с., ", Count("figures"), " рис., ", Count("tables"), " табл., "]
    return Note(
        Project(HOSTILE, "ТММ.01.00 ПЗ", "Студент", "Руководитель", "Университет", "М-21"),
        language_of(language),
        layout,
        Lettering(),
        TitlePage(
            ["Университет"],
            ["ПОЯСНИТЕЛЬНАЯ ЗАПИСКА", HOSTILE],
            [("Выполнил", "Студент"), ("Проверил", "")],
            ["2026"],
        ),
        [
            Chapter("Задание", [table("Исходные данные", 3, 3)]),
            Chapter("Реферат", [Paragraph([*counts, Count("sources"), " ист."])]),
        ],
        Chapter("Введение", [Paragraph([PROSE * 4])]),
        [Chapter("Кинематика", first), Chapter("Силовой расчёт", second)],
        Chapter("Выводы", [Paragraph([PROSE, Citation("second")]), table("Итоги", 3, 2)]),
        {"first": "Первая книга.", "unused": "Лишняя книга.", "second": "Вторая книга."},
    )
