"""The dynamics sheets: steady running with its flywheel, the start, and rotor trains."""
