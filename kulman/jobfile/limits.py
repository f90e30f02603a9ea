"""The most that a job may hold. All are far above real use; docs/limits.md lists them."""

from drafting.model.messages import Message

FILE_SIZE = 1_000_000  # bytes of a file, or characters of a text
NESTING = 20  # lists and tables inside one another
ITEMS = 2000  # in one list or table
VALUES = 20_000  # in the whole job
NAME = 200  # characters of a key, or of a point's name
TITLE = 500  # characters in a field of the title block

EXPRESSION = 500  # characters
ARITHMETIC = 100_000  # characters in all expressions together
BRACKETS = 30  # inside one another
REFERENCES = 50  # quantities of [given], each defined by the next
LARGEST = 1e12  # far outside any machine, and far inside what the arithmetic of a plan can hold
NEGLIGIBLE = 1e-24  # a smaller value counts as 0, since dividing by its square would overflow

LINKS = 100
POINTS = 500  # of all links together
SLIDERS = 100
LOADS = 100
POSITIONS = 360
LINK_POSITIONS = 5000  # moving links times the positions and angles that are drawn
CHORDS = 1440


def too_many(most: int) -> Message:
    return Message("there may be at most {most} of these", most=most)
