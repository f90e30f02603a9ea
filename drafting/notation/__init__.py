"""The symbols that points and quantities are written with, on the board and in the note."""
