"""The symbols of a linkage's points, and of their images on a plan."""

import re
from functools import lru_cache

from drafting.model.quantity import Spot
from drafting.paper.lettering import Symbol


@lru_cache(maxsize=1024)
def point_symbol(name: str) -> Symbol:
    """The digits that end a name are its index: S2 is S₂."""
    match = re.fullmatch(r"(.*?[^\d_])_?(\d+)", name)
    return Symbol(match[1], match[2]) if match else Symbol(name)


def spot_symbol(spot: Spot) -> Symbol:
    """A point's letter, with the link that it is taken on."""
    symbol = point_symbol(spot.point)
    indices = (symbol.lower, "" if spot.link is None else str(spot.link))
    return Symbol(symbol.base, ".".join(filter(None, indices)))


@lru_cache(maxsize=1024)
def image_symbol(spot: Spot) -> Symbol:
    """A point's image on a plan is its letter in lower case."""
    symbol = spot_symbol(spot)
    return Symbol(symbol.base.lower(), symbol.lower)


def spot_index(spot: Spot | None) -> str:
    if spot is None or spot.link is None:
        return spot.point if spot else ""
    return f"{spot.point}{'.' if spot.point[-1].isdigit() else ''}{spot.link}"
