"""The few lines that a build prints: each topic's answers and the worst errors."""

from collections.abc import Sequence

from drafting.checks.check import Check, families, worst
from drafting.model.messages import Message, joined
from sheets.album import Album

_HEADINGS = (
    Message("checks"),
    Message("worst"),
    Message("position"),
    Message("graphic"),
    Message("analytic"),
    Message("error"),
)
_FAULTS = {
    "fails": Message("FAILS"),
    "astray": Message("WRONG DIRECTION"),
    "unexplained": Message("UNEXPLAINED"),
}


def summary(album: Album, tolerance: float) -> Message:
    answers = [answer for topic in album.topics for answer in topic.answers]
    rows = [_family(name, members) for name, members in families(album.checks).items()]
    verdict = _verdict(album.checks, tolerance)
    if album.closing and not album.not_closed:
        closed = Message("The closing checks ({count}) hold too.", count=len(album.closing))
        verdict = joined([verdict, closed], "\n") if all(c.ok for c in album.checks) else verdict
    return joined([*answers, "", _row("", *_HEADINGS), *rows, "", verdict], "\n")


def _row(*cells: str) -> Message:
    # A long name may run on into the position's place, where there is no position.
    middle = "{c:<22}{d:<10}" if cells[3] else "{c:<32}"
    template = "{a:<23}{b:>7}  " + middle + "{e:>11}{f:>11}{g:>10}"
    return Message(template, **dict(zip("abcdefg", cells, strict=True)))


def _family(name: str, members: Sequence[Check]) -> Message:
    check = worst(members)
    quantity, position = check.reading.tag
    if check.short or check.error_percent is None:
        error: str = Message("{miss:.2f} mm", miss=check.miss_mm)
    else:
        error = f"{check.error_percent:.2f} %"
    analytic = 0.0 if check.error_percent is None else check.analytic
    values = f"{check.reading.value:.5g}", f"{analytic:.5g}"
    row = _row(Message(name), str(len(members)), str(quantity), position, *values, error)
    remarks = [_FAULTS[check.verdict]] if not check.ok else []
    if check.amplitude is not None and error.endswith("%"):
        row = Message("{row} of the amplitude", row=row)
    return joined([row, *remarks], "  ")


def _verdict(checks: Sequence[Check], tolerance: float) -> Message:
    failed = [check for check in checks if not check.ok]
    if own := sum(check.verdict == "unexplained" for check in failed):
        return Message(
            "{failed} of {count} checks fail, {own} of them by more than drawing can explain. "
            "That is a fault of Kulman and not of the job; see errors.csv.",
            failed=len(failed),
            count=len(checks),
            own=own,
        )
    if failed:
        return Message(
            "{failed} of {count} checks are out of tolerance; see errors.csv.",
            failed=len(failed),
            count=len(checks),
        )
    short = sum(check.short for check in checks)
    return Message(
        "All {count} checks hold: {long} within {tolerance:g} %, "
        "{short} zero or short ones within 0.5 mm of paper.",
        count=len(checks),
        long=len(checks) - short,
        tolerance=tolerance,
        short=short,
    )
