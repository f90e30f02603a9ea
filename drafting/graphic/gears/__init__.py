"""Gears on the board: the mesh, its sliding and its cutting, and the velocities of a train."""
