"""The few lines that a build prints: each topic's answers and the worst errors."""

from collections.abc import Iterator

from drafting.checks.check import families, worst
from sheets.album import Album

_ROW = "{:<23}{:>7}  {:<22}{:<10}{:>11}{:>11}{:>10}"


def summary(album: Album, tolerance: float) -> Iterator[str]:
    checks = album.checks
    yield from (answer for topic in album.topics for answer in topic.answers)
    yield ""
    yield _ROW.format("", "checks", "worst", "position", "graphic", "analytic", "error")
    for name, members in families(checks).items():
        check = worst(members)
        quantity, position = check.reading.tag
        percent = None if check.short else check.error_percent
        error = f"{check.miss_mm:.2f} mm" if percent is None else f"{percent:.2f} %"
        analytic = 0.0 if check.error_percent is None else check.analytic
        values = f"{check.reading.value:.5g}", f"{analytic:.5g}"
        row = _ROW.format(
            name, len(members), str(quantity), position.replace("′", "'"), *values, error
        )
        yield row + ("" if check.ok else "  FAILS" if check.points_right else "  WRONG DIRECTION")
    yield ""
    if failed := sum(not check.ok for check in checks):
        yield f"{failed} of {len(checks)} checks are out of tolerance; see errors.csv."
    else:
        short = sum(check.short for check in checks)
        yield (
            f"All {len(checks)} checks hold: {len(checks) - short} within {tolerance:g} %, "
            f"{short} zero or short ones within 0.5 mm of paper."
        )
