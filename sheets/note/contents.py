"""Which parts a job's note has, and in what order."""

from collections.abc import Callable, Iterable

from drafting.model.job import Job
from sheets.album import Album
from sheets.note.assignment import assignment
from sheets.note.author import Author
from sheets.note.document import Chapter
from sheets.note.note import Note, TitlePage
from sheets.note.summing_up import abstract, conclusions, introduction

_SOURCES = "note_sources."


def compose_note(
    job: Job, album: Album, topics: Iterable[Callable[[Author], Iterable[Chapter]]]
) -> Note:
    """Each of the `topics` writes its own chapters."""
    author = Author(job, album)
    chapters = [chapter for write in topics for chapter in write(author)]
    chapters.sort(key=lambda chapter: not chapter.opening)
    phrases = author.language.phrases.items()
    return Note(
        project=job.project,
        language=author.language,
        layout=job.note.layout or ("gost" if job.project.language == "ru" else "dstu"),
        lettering=album.style.lettering,
        title_page=_title_page(author),
        front=[assignment(author, chapters), abstract(author, chapters)],
        introduction=introduction(author),
        chapters=chapters,
        conclusions=conclusions(author, chapters),
        sources={k.removeprefix(_SOURCES): entry for k, entry in phrases if k.startswith(_SOURCES)},
    )


def _title_page(author: Author) -> TitlePage:
    project, options = author.job.project, author.job.note

    def say(key: str, **values: object) -> str:
        return author.say(f"note_title.{key}", **values)

    def given(*lines: str) -> list[str]:
        return [line for line in lines if line]

    student = say("of_group", group=project.group) if project.group else say("student")
    return TitlePage(
        top=given(project.organisation, options.department),
        middle=given(say("document"), say("course"), project.title, project.designation),
        signatures=[(student, project.author), (say("supervisor"), project.checker)],
        bottom=given(options.city, project.date),
    )
