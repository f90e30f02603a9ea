"""The sheet of a structure that has no dimensions."""
