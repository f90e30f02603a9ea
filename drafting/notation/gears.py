"""How the gear sheet writes its quantities."""

from drafting.model.gears.arrangement import Arrangement
from drafting.model.gears.quantities import GearKind
from drafting.model.quantity import Quantity, QuantityKind
from drafting.paper.lettering import Symbol

_LETTERS: dict[QuantityKind, tuple[str, str]] = {
    GearKind.TANGENT: ("PN", ""),
    GearKind.PATH: ("PB", ""),
    GearKind.ACTIVE_LENGTH: ("g", "α"),
    GearKind.BASE_PITCH: ("p", "b"),
    GearKind.CONTACT_RATIO: ("ε", "α"),
    GearKind.CHORD: ("s", ""),
    GearKind.TIP_CHORD: ("s", "a"),
    GearKind.SLIDING: ("λ", ""),
    GearKind.VELOCITY: ("v", ""),
    GearKind.OMEGA: ("ω", ""),
    GearKind.RATIO: ("u", ""),
}


def symbol_of(quantity: Quantity, train: Arrangement | None = None) -> Symbol:
    """A thickness along the chord has a bar, as in GOST 16532."""
    if train:
        quantity = quantity._replace(of=",".join(map(train.member, quantity.of.split(","))))
    base, index = _LETTERS[quantity.kind]
    if quantity.kind is GearKind.RATIO:
        return ratio_symbol(*quantity.of.split(","))
    chordal = quantity.kind in (GearKind.CHORD, GearKind.TIP_CHORD)
    return Symbol(base, index + quantity.of, bar=chordal)


def ratio_symbol(driver: str, driven: str, held: str = "") -> Symbol:
    names = driver, driven
    return Symbol("u", ("–" * (max(map(len, names)) > 1)).join(names), held and f"({held})")


def member_symbol(name: str) -> Symbol:
    return Symbol("H", name[1:]) if name.startswith("H") else Symbol(name)
