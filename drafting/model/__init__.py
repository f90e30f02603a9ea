"""Frozen data that describes a job, and the structure of its mechanism."""
