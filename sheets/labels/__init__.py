"""Label placement: each name goes beside its point, or on a leader where there is no room."""

from sheets.labels.placer import letter

__all__ = ["letter"]
