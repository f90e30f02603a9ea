from dataclasses import dataclass


@dataclass(frozen=True)
class Gearing:
    pass
