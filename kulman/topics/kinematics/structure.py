"""The figure of the structure: the driving link, the Assur groups and the structural formula."""

import math

from drafting.graphic.group_sketches import crank_sketch, group_sketch
from drafting.model.group import AssurGroup
from drafting.model.linkage import FRAME
from drafting.model.messages import Message
from drafting.model.structure import Structure
from drafting.paper.lettering import NORMAL, Symbol, Words
from drafting.paper.shapes import bounds
from kulman.topics.kinematics.work import AnalysedLinkage, KinematicWork
from sheets.language import Language
from sheets.layout.grid import Tile, Tiles, grid_panel, sketch_tile
from sheets.layout.panel import Panel
from sheets.layout.room import Room
from sheets.style import Style

_SIZES = (36.0, 50.0)  # mm across a group
_LABEL_ROOM = 8.0
_TERMS_IN_A_LINE = 4
_ROMAN = ("I", "II", "III", "IV")


def structural_formula(structure: Structure) -> list[str]:
    """Its terms: I(0, 1), II(2, 3) and so on."""
    groups = [(1, (FRAME, structure.crank)), *((g.assur_class, g.links) for g in structure.groups)]
    return [f"{_ROMAN[rank - 1]}({', '.join(map(str, sorted(links)))})" for rank, links in groups]


def in_a_line(structure: Structure) -> Message:
    """For a terminal, which may have no arrow."""
    kinds = ", ".join(group.kind for group in structure.groups)
    formula = " -> ".join(structural_formula(structure))
    line = Message(
        "Structure: W = {mobility}; {formula}", mobility=structure.mobility, formula=formula
    )
    return Message("{line}; groups {kinds}", line=line, kinds=kinds) if kinds else line


def structure_panel(analysed: AnalysedLinkage, style: Style, room: Room) -> Panel[KinematicWork]:
    language, structure = style.language, analysed.chain.structure
    title, conclusions = language.say("titles.structure"), _conclusions(structure, language)
    heading = style.titled(title, style.title_height, conclusions, NORMAL)
    angle = analysed.cycle.studied[0].coordinate
    terms = structural_formula(structure)
    captions = [
        [language.say("structure.driver"), f"{terms[0]}, {language.say('structure.driver_class')}"],
        *(
            _caption(group, term, language)
            for group, term in zip(structure.groups, terms[1:], strict=True)
        ),
    ]

    def tiles(size: float) -> list[Tile]:
        sketches = [
            crank_sketch(analysed.mechanism, angle, size),
            *(
                group_sketch(analysed.mechanism, i, angle, size * math.sqrt(len(group.links) / 2))
                for i, group in enumerate(structure.groups)
            ),
        ]
        return [
            sketch_tile(
                s, bounds(s.shapes).grown(_LABEL_ROOM), style.paragraph(lines, NORMAL), style
            )
            for s, lines in zip(sketches, captions, strict=True)
        ]

    choices = (Tiles(tiles(size), 0.2 * math.log(size)) for size in _SIZES)
    return grid_panel("structure", heading, choices, room, "drawing")


def _caption(group: AssurGroup, term: str, language: Language) -> list[str]:
    return [
        f"{language.say('structure.group')} {term}",
        language.say(f"structure.{group.form}_class"),
        language.say(
            f"structure.{group.form}", pairs=pairs_of(group, language), **group.particulars
        ),
    ]


def pairs_of(group: AssurGroup, language: Language) -> str:
    """Its kind, in the language's own letters for a hinge and a slider."""
    letters = {"R": language.say("structure.hinge"), "P": language.say("structure.slider")}
    return "".join(letters.get(pair, "–") for pair in group.kind)


def _conclusions(structure: Structure, language: Language) -> list[Words]:
    numbers = f"3·{structure.moving_links} − 2·{structure.lower_pairs} − {structure.higher_pairs}"
    mobility = (
        "W = 3n − 2",
        Symbol("p", "5"),
        " − ",
        Symbol("p", "4"),
        f" = {numbers} = {structure.mobility}",
    )
    terms = structural_formula(structure)
    formula = [
        ("→ " if start else "") + " → ".join(terms[start : start + _TERMS_IN_A_LINE])
        for start in range(0, len(terms), _TERMS_IN_A_LINE)
    ]
    compound = [
        language.say("structure.compound_hinge", point=point, links=", ".join(map(str, links)))
        for point, links in structure.compound_hinges.items()
    ]
    rank = language.say("structure.mechanism_class", number=_ROMAN[structure.assur_class - 1])
    return [mobility, *compound, *formula, rank]
