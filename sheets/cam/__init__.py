"""The sheet of the cam mechanism."""
