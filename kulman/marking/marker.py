"""The two things that a program can ask for: mark a person's answers, and write the blank."""

import os
from pathlib import Path

from drafting.model.job import Job
from drafting.model.messages import Message
from kulman.marking.answers import read_answers
from kulman.marking.diagnosis import diagnose
from kulman.marking.names import Names
from kulman.marking.report import CheckReport, mark_of
from kulman.marking.slips import slips_of
from kulman.marking.steps import Submission, steps_of
from kulman.messages import tell
from kulman.tables.headings import in_code_page
from kulman.tables.writing import Entry, require_new, save_table
from kulman.topics.drafter import draw_album


def check(job: Job, answers: str | os.PathLike[str]) -> CheckReport:
    """Mark a person's own values, or measure an edited sheet again.

    Args:
        job: from `load`.
        answers: a CSV or XLSX table of values, or a DXF sheet of this job.

    Raises:
        JobError: the file cannot be read, or names a quantity or a position that the job lacks.

    >>> from pathlib import Path
    >>> _ = Path("mine.csv").write_text("Quantity,Position,Value\\nv_A,1,2.76\\nv_A,2,27.6")
    >>> report = kulman.check(kulman.load("examples/slider-crank.toml"), "mine.csv")
    >>> [mark.verdict for mark in report.marks]
    ['holds', 'fails']
    """
    steps, given, lost, warnings = _submission(job, Path(answers))
    order = {step: index for index, step in enumerate(steps)}
    given.sort(key=lambda answer: order[answer.step])
    causes = diagnose(given, slips_of(steps))
    return CheckReport(
        [mark_of(answer, causes.get(answer)) for answer in given],
        [(str(step.quantity), step.position) for step in lost],
        [*job.warnings, *warnings],
    )


def _submission(job: Job, path: Path) -> Submission:
    if path.suffix.lower() in (".dxf", ".dwg"):
        from kulman.marking.drawing import measure

        return measure(path, job)
    album = draw_album(job)
    steps = steps_of(album)
    answers, warnings = read_answers(path, Names(steps, album.cycle))
    return Submission(steps, answers, [], warnings)


def blank(job: Job, path: str | os.PathLike[str]) -> None:
    """Write a table of the job's quantities, to fill in for `check`.

    Args:
        job: from `load`.
        path: a new file, ending in .csv or .xlsx.

    Raises:
        JobError: the file is there already, or cannot be written.

    >>> from pathlib import Path
    >>> kulman.blank(kulman.load("examples/slider-crank.toml", language="en"), "blank.csv")
    >>> Path("blank.csv").read_text("utf-8-sig")[:24]
    'Quantity,Symbol,Position'
    """
    require_new(Path(path))
    album = draw_album(job)
    language = album.style.language
    quantity, *others = (
        language.say(f"csv.{name}")
        for name in ("quantity", "position", "unit", "segment", "scale", "graphic")
    )
    rows: list[list[Entry]] = [[quantity, tell(Message("Symbol"), language.code), *others]]
    rows[0] = [in_code_page(str(heading)) for heading in rows[0]]
    for step in steps_of(album):
        if step.sheet:
            position, unit = language.numeral(step.position), language.unit(step.quantity.unit)
            cells = map(in_code_page, (step.symbol, position, unit))
            rows.append([str(step.quantity), *cells, None, None, None])
    save_table(Path(path), rows, language)
