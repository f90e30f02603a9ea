"""The PDF, which typst sets offline."""

import os
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from drafting.paper.fonts import BUILT_IN
from sheets.note.setting.galley import Galley
from sheets.note.writers.typst_run import run
from sheets.note.writers.typst_source import source
from sheets.writers import pdf as sheets_pdf

_TEMPLATE = Path(__file__).with_name("note.typ")

# Upright, italic and bold, by the names that they have on each system.
_TIMES = (
    ("times.ttf", "timesi.ttf", "timesbd.ttf"),
    ("Times New Roman.ttf", "Times New Roman Italic.ttf", "Times New Roman Bold.ttf"),
    ("Times_New_Roman.ttf", "Times_New_Roman_Italic.ttf", "Times_New_Roman_Bold.ttf"),
    ("LiberationSerif-Regular.ttf", "LiberationSerif-Italic.ttf", "LiberationSerif-Bold.ttf"),
)
_FONT_FOLDERS = (
    Path(os.environ.get("WINDIR", "C:/Windows"), "Fonts"),
    Path("/System/Library/Fonts/Supplemental"),
    *(
        Path("/usr/share/fonts", folder)
        for folder in (
            "truetype/msttcorefonts",
            "truetype/liberation",
            "truetype/liberation2",
            "liberation",
            "liberation-serif",
            "liberation-serif-fonts",
            "truetype",
            "TTF",
        )
    ),
)


class Printed(NamedTuple):
    """The note as a PDF. `pages` are those of the headings, by anchor."""

    data: bytes
    pages: dict[str, int]
    page_count: int


def start(galley: Galley) -> Future[Printed]:
    """typst works in a thread, without Python's lock. All that needs the lock is done first."""
    files = {"main.typ": _TEMPLATE.read_bytes() + source(galley).encode()}
    if pages := [page for page, _ in galley.images]:
        files["figures.pdf"] = sheets_pdf.write(pages)
    # typst takes fonts by the folder, and would be slow to read all those of the system.
    files |= {font.name: font.read_bytes() for font in (*_times(), BUILT_IN)}
    folder = TemporaryDirectory(prefix="kulman-", ignore_cleanup_errors=True)
    for name, data in files.items():
        Path(folder.name, name).write_bytes(data)

    def printed() -> Printed:
        with folder:
            data, pages = run(Path(folder.name))
        return Printed(data, pages, pages["end"])

    pool = ThreadPoolExecutor(1)
    printing = pool.submit(printed)
    pool.shutdown(wait=False)
    return printing


def _times() -> list[Path]:
    """Times New Roman or its twin; without either, the template takes a font that typst carries."""
    families = ([folder / name for name in names] for names in _TIMES for folder in _FONT_FOLDERS)
    return next((files for files in families if all(map(os.path.isfile, files))), [])
