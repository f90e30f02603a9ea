"""Exact dynamics: the reduced model, steady running, the start, and rotor trains."""
