"""What shows only in a fresh process."""

import os
import subprocess
import sys

WRITE_ALL = """
import hashlib, pathlib, sys
import sheets.writers
assert not {"ezdxf", "reportlab", "svgwrite"} & set(sys.modules)

from drafting.paper.fonts import Font
from drafting.paper.lettering import Lettering
from drafting.paper.page import Page
from sheets.writers import dxf, pdf, svg
from title_blocks import SIZES, Entries, frame

lettering = Lettering(Font(pathlib.Path(sys.argv[1])))
page = Page("Лист", 210, 297, tuple(frame(SIZES["A4"], Entries("Пресс"), "ru", lettering)))
for _ in range(2):
    print(hashlib.sha256(dxf.write(page)[0] + pdf.write([page]) + svg.write(page)).hexdigest())
"""


def test_the_same_page_gives_the_same_bytes(own_font, pytestconfig):
    digests = []
    for seed, zone in (("1", "UTC0"), ("4", "EET-2")):
        digests += subprocess.check_output(
            [sys.executable, "-c", WRITE_ALL, own_font.path],
            env=os.environ | {"PYTHONHASHSEED": seed, "TZ": zone},
            cwd=pytestconfig.rootpath,
        ).split()
    assert digests == digests[:1] * 4
