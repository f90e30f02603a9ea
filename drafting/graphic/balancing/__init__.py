"""Balancing on the board: substitute masses, the centre of mass, and a rotor."""
