"""The board's class for each variety of Assur group and of input."""

from typing import Any

from drafting.graphic.groups import dyads, inputs, triads
from drafting.graphic.groups.construction import Construction, InputConstruction
from drafting.model.group import AssurGroup, InputLink

_INPUTS: dict[str, type[InputConstruction]] = {"R": inputs.Crank}
_GROUPS: dict[str, type[Construction[Any, Any]]] = {
    "RRR": dyads.RRR,
    "RRP": dyads.RRP,
    "RPR": dyads.RPR,
    "PRP": dyads.PRP,
    "RPP": dyads.RPP,
    "triad": triads.TriadConstruction,
}


def construction_of(group: AssurGroup) -> Construction[Any, Any]:
    return _GROUPS[group.variety](group)


def input_of(driven: InputLink) -> InputConstruction:
    return _INPUTS[driven.variety](driven)
