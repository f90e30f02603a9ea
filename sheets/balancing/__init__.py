"""The sheets of balancing."""
