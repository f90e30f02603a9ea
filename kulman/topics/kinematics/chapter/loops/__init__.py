"""The analytic kinematics: each group's loop equations, their solutions, and the comparison."""

from kulman.topics.kinematics.chapter.loops.groups import Solution
from kulman.topics.kinematics.chapter.loops.results import comparison, over_the_cycle, peaks
from kulman.topics.kinematics.chapter.loops.state import State
from kulman.topics.kinematics.work import KinematicWork
from sheets.note.author import Author
from sheets.note.document import Chapter
from sheets.topic import DrawnTopic


def loops_chapter(author: Author, topic: DrawnTopic[KinematicWork]) -> Chapter:
    work = topic.work
    position = work.analysed.cycle.studied[0]
    blocks = [
        *Solution(author, State(author, work, position)).blocks(),
        *over_the_cycle(author, work),
        *comparison(author, work),
    ]
    return Chapter(author.say("note_loops.title"), blocks, findings=[peaks(author, work)])
