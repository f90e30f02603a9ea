"""A single-stroke alphabet to GOST 2.304 type B, and the TrueType font that is built from it."""
