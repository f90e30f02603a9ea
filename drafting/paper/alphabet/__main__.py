"""Rebuilds the font from the stroke data: `python -m drafting.paper.alphabet`."""

from drafting.paper.alphabet.strokes import read_alphabet
from drafting.paper.alphabet.truetype import build
from drafting.paper.fonts import BUILT_IN

if __name__ == "__main__":
    size = BUILT_IN.write_bytes(build(read_alphabet()))
    print(f"{BUILT_IN}: {size} bytes")
