"""The sheets of the force analysis: one for each angle, and one for the whole cycle."""
