"""index.html: one file with the sheets, the errors and the moving mechanism."""

import re
from base64 import b64encode
from collections.abc import Iterable, Sequence
from functools import cache
from hashlib import sha256
from pathlib import PurePath
from urllib.parse import quote

from drafting.model.job import Job
from drafting.paper.fonts import BUILT_IN
from kulman.web import sections
from kulman.web.film import film
from kulman.web.markup import Html, data_block, joined, tag
from kulman.web.wording import STATIC, phrases
from sheets.album import Album

# Each module comes after those that it imports.
_MODULES = ("dom", "words", "tabs", "viewer", "labels", "stage", "views", "film", "report")
_IMPORT = re.compile(r"^import .*\n", re.MULTILINE)


def write(job: Job, album: Album, drawings: Sequence[bytes], files: Iterable[str]) -> bytes:
    """`drawings` are the sheets as SVG, and `files` the names of those written beside the page."""
    project, say = job.project, phrases(job.project.language)
    title = project.title or album.sheets[0].subject
    moving = None
    if job.linkage and album.cycle:
        moving = film(job.linkage, album.cycle.studied[0].coordinate)
    panels = {
        **({"film": Html()} if moving else {}),
        "sheets": sections.sheets(album, drawings),
        "checks": sections.ErrorTable(job, album).html(),
        "files": _links(files, say),
    }
    entries = project.designation, project.author, project.group, project.organisation, project.date
    heading = tag("div", tag("h1", title), tag("p", " · ".join(filter(None, entries))))
    tabs = (tag("button", say[f"tabs.{name}"], aria_controls=name) for name in panels)
    body = tag(
        "body",
        tag("header", heading, sections.verdict(job, album)),
        tag(
            "main",
            tag("nav", *tabs, id="tabs"),
            *(tag("section", content, id=name) for name, content in panels.items()),
        ),
        data_block("data", {"phrases": say, "film": moving}),
        tag("script", _script(), type="module"),
        class_="report",
    )
    page = tag("html", tag("head", _head(), tag("title", title)), body, lang=project.language)
    return f"<!doctype html>\n{page}\n".encode(errors="replace")


def _links(files: Iterable[str], say: dict[str, str]) -> Html:
    def link(name: str) -> Html:
        kind = "template" if name.endswith(".dxf") and not name.startswith("sheet-") else ""
        keys = name, kind, PurePath(name).suffix[1:]
        about = next((say[f"files.{key}"] for key in keys if f"files.{key}" in say), "")
        return tag("li", tag("a", name, href=quote(name)), tag("span", about))

    return tag("ul", *map(link, files), class_="files")


@cache
def _head() -> Html:
    """The policy lets the page run its one script, and load nothing at all."""
    digest = b64encode(sha256(_script().encode()).digest()).decode()
    policy = (
        f"default-src 'none'; script-src 'sha256-{digest}'; style-src 'unsafe-inline'; "
        "font-src data:; img-src data:"
    )
    font = f"data:font/ttf;base64,{b64encode(BUILT_IN.read_bytes()).decode()}"
    style = "".join(_read(f"{name}.css") for name in ("common", "film"))
    return joined(
        [
            Html('<meta charset="utf-8">'),
            Html(f'<meta http-equiv="Content-Security-Policy" content="{policy}">'),
            Html('<meta name="viewport" content="width=device-width, initial-scale=1">'),
            tag("style", Html(style.replace("/lettering.ttf", font))),
        ]
    )


@cache
def _script() -> Html:
    """The modules as one, since a page opened from a disk may import nothing."""
    return Html("\n".join(_IMPORT.sub("", _read(f"{name}.js")) for name in _MODULES))


def _read(name: str) -> str:
    return (STATIC / name).read_text(encoding="utf-8")
