"""The kinematics sheet."""
