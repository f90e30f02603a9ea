from dataclasses import dataclass


@dataclass(frozen=True)
class Dynamics:
    pass


@dataclass(frozen=True)
class Rotor:
    pass
