"""Choosing scales and places: figures go into columns and rows, and columns onto sheets."""
