"""Toothed mechanisms: a spur pair, a planetary reducer and a train of stages."""

from dataclasses import dataclass

from drafting.model.gears.pair import Pair
from drafting.model.gears.train import Train


@dataclass(frozen=True)
class Gearing:
    """Whichever of them the job has. `[planetary]` is a train of one stage."""

    pair: Pair | None = None
    trains: tuple[Train, ...] = ()
