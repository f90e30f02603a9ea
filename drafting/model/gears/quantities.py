"""What is measured on the gear sheet. A train's readings have its name as their position."""

from drafting.model.quantity import QuantityKind


class GearKind(QuantityKind):
    TANGENT = "NP", "m", "line of action"  # from the base circle to the pitch point
    PATH = "PB", "m", "line of action"  # from the pitch point to a flank's lowest active point
    ACTIVE_LENGTH = "g_alpha", "m", "line of action"
    BASE_PITCH = "p_b", "m", "line of action"
    CONTACT_RATIO = "contact_ratio", "one", "contact ratio"
    CHORD = "s_chord", "m", "tooth thicknesses"
    TIP_CHORD = "s_a_chord", "m", "tooth thicknesses"
    SLIDING = "sliding", "one", "specific sliding"
    VELOCITY = "v_gear", "m_s", "gear velocities"
    OMEGA = "omega_gear", "rad_s", "gear speeds"
    RATIO = "u", "one", "gear ratios"
