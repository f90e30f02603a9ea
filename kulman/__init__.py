"""Kulman: a drafting engine for the course project in the Theory of Machines and Mechanisms."""
