from drafting.model.forces import Forces

SCALES: tuple[str, ...] = ()


def read_forces(value: object, linkage: object, kinematics: object) -> Forces:
    return Forces()
