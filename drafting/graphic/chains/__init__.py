"""Structural schemes of chains that have no dimensions."""
