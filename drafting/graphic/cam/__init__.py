"""The synthesis of a disc cam on the board."""
