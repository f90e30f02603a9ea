"""Exact answers: closed forms over numpy arrays of crank angles."""
