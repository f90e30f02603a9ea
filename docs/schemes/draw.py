"""Draws the pictures of docs/schemes.md: python docs/schemes/draw.py. It needs pdftoppm."""

import subprocess
from io import BytesIO
from pathlib import Path

from PIL import Image

from drafting.analytic.assembly import assemble
from drafting.analytic.cycle import plan_cycle
from drafting.graphic.picture import Picture
from drafting.graphic.plan_set import PlanScales
from drafting.paper.lettering import Lettering
from drafting.paper.page import Page
from drafting.paper.shapes import bounds, place
from kulman import schemes
from kulman.messages import language_of
from kulman.reader import read_text
from kulman.topics.kinematics.work import AnalysedLinkage
from sheets.labels.placer import letter
from sheets.style import Style
from sheets.writers import pdf

WIDTH, HEIGHT = 150, 125  # mm, before the supports and labels are added
LABEL_ROOM, MARGIN = 12, 2


def picture(name: str) -> Page:
    """The mechanism in position 2, with the names of its points and the numbers of its links."""
    job = read_text(schemes.get(name).source, {}, folder=None)
    assert job.linkage, "every scheme is a linkage"
    chain = assemble(job.linkage)
    cycle = plan_cycle(chain, job.kinematics)
    shown = cycle.numbered[2]._replace(name="")  # its points get no index
    analysed = AnalysedLinkage(job, chain, cycle)
    scale = max(analysed.extent.width / WIDTH, analysed.extent.height / HEIGHT)
    analysed.cycle = cycle.only(shown)
    plans = analysed.plans(PlanScales(scale, 1, 1), ruler=0)
    sketch = Picture(analysed.sweep, plans, ["A"]).sketch
    style = Style(language_of("en"), Lettering(None), 5)
    shapes = letter(sketch, style, bounds(sketch.shapes).grown(LABEL_ROOM))
    box = bounds(shapes).grown(MARGIN)
    return Page(name, box.width, box.height, tuple(place(shapes, -box.corners[0])))


def save(page: Page, file: Path) -> None:
    """Sixteen greys are enough for lines, and keep the file small."""
    command = ["pdftoppm", "-gray", "-r", "128", "-"]
    drawn = subprocess.run(command, input=pdf.write([page]), capture_output=True, check=True)
    Image.open(BytesIO(drawn.stdout)).reduce(2).quantize(16).save(file, optimize=True)


if __name__ == "__main__":
    for name in schemes.names():
        save(picture(name), Path(__file__).with_name(f"{name}.png"))
