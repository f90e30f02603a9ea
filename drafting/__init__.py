"""Mechanisms, their exact solution, and the graphic methods that are checked against it."""
