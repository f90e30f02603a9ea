"""The exact motion, sizes and profiles of a disc cam."""
