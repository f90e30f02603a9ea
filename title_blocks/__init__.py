"""Frames and title blocks to GOST 2.104, as shapes in paper millimetres."""

from title_blocks.entries import Entries
from title_blocks.forms import Form
from title_blocks.frames import frame, reserved
from title_blocks.sizes import SIZES, SheetSize

__all__ = ["SIZES", "Entries", "Form", "SheetSize", "frame", "reserved"]
