"""What a job asks of the force analysis."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Forces:
    pass
