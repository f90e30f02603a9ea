"""Figures made of lines, arcs, curves and text, in paper millimetres."""
