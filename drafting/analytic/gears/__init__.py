"""Exact answers for gears: a pair's geometry, tooth selection, and a train's speeds."""
