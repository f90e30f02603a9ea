"""Three chapters: the structure, the graphic analysis, and the analytic one."""

from collections.abc import Iterator

from kulman.topics.kinematics.chapter.diagrams import diagrams
from kulman.topics.kinematics.chapter.loops import loops_chapter
from kulman.topics.kinematics.chapter.plans import plans
from kulman.topics.kinematics.chapter.positions import findings, positions
from kulman.topics.kinematics.chapter.structure import structure_chapter
from kulman.topics.kinematics.work import KinematicWork
from sheets.note.author import Author
from sheets.note.document import Chapter


def chapters(author: Author) -> Iterator[Chapter]:
    topic = author.album.part("kinematics", KinematicWork)
    yield structure_chapter(author, topic)
    sections = positions, plans, diagrams
    yield Chapter(
        author.say("note_kinematics.title"),
        [block for section in sections for block in section(author, topic)],
        findings=list(findings(author, topic.work)),
        keywords=author.keywords("note_kinematics"),
    )
    yield loops_chapter(author, topic)
