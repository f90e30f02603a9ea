"""Readings of the board against the exact answers of the solver."""
