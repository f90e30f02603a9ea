"""Choosing scales and places: figures go on to sheets in order, as large as they can be."""
