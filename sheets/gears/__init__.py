"""The gear sheet: the mesh of a spur pair, and the kinematics of trains."""
