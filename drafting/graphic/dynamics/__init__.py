"""Dynamics on the board: the reduced model, the flywheel, true motion and transients."""
