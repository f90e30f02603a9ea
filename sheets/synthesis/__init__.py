"""The sheet of synthesis."""
