from dataclasses import dataclass


@dataclass(frozen=True)
class Cam:
    pass
