"""The values that `--set`, a form or a table's row put in place of the job's own."""

from collections.abc import Collection, Iterator, Mapping
from typing import Any, NamedTuple

from drafting.model.errors import JobError
from drafting.model.messages import Message
from kulman.jobfile.quantities import Given
from kulman.jobfile.spelling import clipped, meant, nearest

Overrides = Mapping[str, float | str]

_QUOTES = "\"'“”„«»‘’"  # cmd.exe passes single quotation marks on as they are


class Inputs(NamedTuple):
    """A job before it is read: its sections, the entries of `[given]`, and what replaces those."""

    document: dict[str, Any]
    entries: dict[str, Any]
    overrides: Overrides


def normalised(overrides: Overrides, names: Collection[str]) -> dict[str, float | str]:
    """Each under the one of the job's `names` that it means."""
    found = {}
    for typed, value in overrides.items():
        if (name := meant(typed, names)) is None:
            cause = Message(
                "'{name}' is not in [given]{hint}", name=clipped(typed), hint=nearest(typed, names)
            )
            raise JobError(f"--set {clipped(typed)}", cause)
        found[name] = value.strip().strip(_QUOTES) if isinstance(value, str) else value
    return found


def dropped_units(entries: Mapping[str, Any], overrides: Overrides, given: Given) -> Iterator[str]:
    """`--set n=420` over `n = "500 rpm"` means 420 rad/s, which is seldom what was meant."""
    for name, new in overrides.items():
        if callable(entries[name]):
            yield Message(
                "--set {name}: the links use this, not the size that [synthesis] finds", name=name
            )
        elif given.has_unit(entries[name]) and not given.has_unit(new):
            yield Message(
                "--set {name}: {new} has no unit, so it is read in SI (angles in degrees), "
                "though the job has '{old}'",
                name=name,
                new=new,
                old=entries[name],
            )
