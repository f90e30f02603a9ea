"""Kinetostatics on the board: moment equations, force polygons and Zhukovsky's lever."""
