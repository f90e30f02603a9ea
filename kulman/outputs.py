"""A job's files, made in memory."""

import json
from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass
from hashlib import sha256
from typing import Any

from drafting.model.errors import JobError
from drafting.model.job import Job
from drafting.model.messages import Message
from drafting.paper.fonts import FontError
from drafting.paper.shapes import Text
from kulman import topics
from kulman.jobfile.spelling import in_latin, nearest
from kulman.results import errors_csv, results
from kulman.schemes import retitled
from kulman.topics.drafter import draw_album
from sheets.album import Album
from sheets.progress import advance
from sheets.tiling import windows
from title_blocks import SIZES

_FORMATS = ("dxf", "pdf", "svg", "note", "html")
_PAPERS = ("A4", "A3")


@dataclass(frozen=True)
class Outputs:
    """All that a build makes, in memory.

    `contents` are the files by name, and `results` is what results.json holds.
    """

    album: Album
    contents: dict[str, bytes]
    results: dict[str, Any]
    warnings: list[str]
    edition: str  # the same for the same sheets, in whatever formats


def produce(job: Job, formats: Iterable[str] | None = None, tile: str | None = None) -> Outputs:
    """`tile` is the paper of a printer on whose pages the sheets are also set out."""
    chosen, paper = formats_of(formats), paper_of(tile)
    job = retitled(job)
    album = draw_album(job)
    try:
        # The note's PDF is set in a thread of its own while the sheets are written.
        finish_note = _start_note(job, album) if "note" in chosen else dict
        contents, handles = _drawings(job, album, chosen)
        if paper:
            contents[f"sheets-{paper}.pdf"] = _tiled(album, paper)
        contents |= finish_note()
    except FontError as error:
        raise JobError(
            "drawing.font",
            Message("cannot embed '{font}': {cause}", font=job.drawing.font, cause=error.cause),
        ) from None
    document = results(album, handles)
    contents["results.json"] = json.dumps(
        document, ensure_ascii=False, indent=1, allow_nan=False
    ).encode()
    contents["errors.csv"] = errors_csv(album, album.style.language)
    if "html" in chosen:
        from kulman.web import report

        take = contents.__getitem__ if "svg" in chosen else contents.pop
        drawings = [take(f"sheet-{n}.svg") for n, _ in enumerate(album.pages, 1)]
        contents["index.html"] = report.write(job, album, drawings, list(contents))
    return Outputs(
        album, contents, document, [*job.warnings, *album.warnings], _edition(job, album)
    )


def formats_of(formats: Iterable[str] | None) -> list[str]:
    if formats is None:
        return list(_FORMATS)
    names = formats.split(",") if isinstance(formats, str) else formats
    chosen = [name.strip().lower() for name in names if name.strip()]
    for name in chosen:
        if name not in _FORMATS:
            raise JobError(
                "--formats",
                Message("unknown format '{name}'{hint}", name=name, hint=nearest(name, _FORMATS)),
            )
    return chosen


def paper_of(tile: str | None) -> str | None:
    paper = tile and in_latin(tile.strip().upper())
    if tile is not None and paper not in _PAPERS:
        raise JobError("--tile", Message("expected A4 or A3, not '{name}'", name=tile))
    return paper


def _edition(job: Job, album: Album) -> str:
    shapes = (shape for page in album.pages for shape in page.shapes)
    words = [shape.string for shape in shapes if isinstance(shape, Text)]
    exact = [check.analytic for check in album.checks]
    return sha256(ascii((job.project, job.note, words, exact)).encode()).hexdigest()


def _tiled(album: Album, paper: str) -> bytes:
    from sheets.writers import pdf

    numbered = enumerate(album.pages, 1)
    return pdf.write_tiled(
        [(page, list(windows(page, n, SIZES[paper], album.style))) for n, page in numbered]
    )


def _start_note(job: Job, album: Album) -> Callable[[], dict[str, bytes]]:
    from sheets.note import writers
    from sheets.note.contents import compose_note

    written = [topics.named(name).chapters for name in job.topics]
    return writers.start(compose_note(job, album, written))


def _drawings(
    job: Job, album: Album, formats: list[str]
) -> tuple[dict[str, bytes], dict[Hashable, str]]:
    contents: dict[str, bytes] = {}
    handles: dict[Hashable, str] = {}
    if "dxf" in formats:
        from sheets.writers import dxf

        for number, page in enumerate(album.pages, 1):
            contents[f"sheet-{number}.dxf"], found = dxf.write(page, job.drawing.cad_font)
            handles |= {(number, tag): handle for tag, handle in found.items()}
            advance()
        for topic in album.topics:
            contents |= {
                name: dxf.write(page, job.drawing.cad_font)[0]
                for name, page in topic.templates.items()
            }
    if "pdf" in formats:
        from sheets.writers import pdf

        contents["sheets.pdf"] = pdf.write(album.pages)
    if "svg" in formats or "html" in formats:
        from sheets.writers import svg

        contents |= {f"sheet-{n}.svg": svg.write(page) for n, page in enumerate(album.pages, 1)}
    return contents, handles
