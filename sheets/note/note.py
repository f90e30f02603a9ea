"""A whole note, as it is handed to the writers."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from drafting.model.job import Project
from drafting.paper.lettering import Lettering
from sheets.language import Language
from sheets.note.document import Chapter


@dataclass(frozen=True)
class TitlePage:
    """Plain lines. The first of `middle` names the document, and `signatures` are (role, name)."""

    top: Sequence[str] = ()
    middle: Sequence[str] = ()
    signatures: Sequence[tuple[str, str]] = ()
    bottom: Sequence[str] = ()


@dataclass(frozen=True)
class Note:
    """An explanatory note before it is set.

    `front` stands before the contents, and only `chapters` are numbered.

    `sources` are full entries by key; those cited are listed, in the order of first citation.
    `language` has the note's phrases, and `lettering` fills in the frames.
    """

    project: Project
    language: Language
    layout: Literal["dstu", "gost"]
    lettering: Lettering
    title_page: TitlePage
    front: Sequence[Chapter]
    introduction: Chapter
    chapters: Sequence[Chapter]
    conclusions: Chapter
    sources: Mapping[str, str]
