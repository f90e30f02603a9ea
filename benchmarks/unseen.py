"""Builds mechanisms that nobody has seen, and counts the faults of their sheets and checks.

    python -m benchmarks.unseen [--seeds 0-199] [--formats dxf,pdf] [--out DIR] [JOB...]

Job files, if any are named, are measured in place of the seeds. The exit status is 1 after a
crash, or with fewer than 97 % of the jobs clean.
"""

import argparse
import re
import statistics
import sys
import time
import traceback
from collections import Counter
from collections.abc import Sequence
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path
from typing import NamedTuple

import kulman
from kulman.files import write_files
from kulman.outputs import produce
from tests.composition import undersized
from tests.faults import album_faults
from tests.machines import job_of, unseen

TARGET = 0.97
WORST = 10


class Measured(NamedTuple):
    job: str
    number: int
    subject: str
    size: str
    faults: list[str]


class Outcome(NamedTuple):
    job: str
    sheets: list[Measured]
    seconds: float
    crash: str = ""
    undersized: Sequence[str] = ()

    @property
    def faults(self) -> list[str]:
        crashes = [f"crash: {self.crash.splitlines()[-1]}"] if self.crash else []
        return crashes + [fault for sheet in self.sheets for fault in sheet.faults]


def measure(formats: str | None, out: Path | None, source: int | Path) -> Outcome:
    name = source.stem if isinstance(source, Path) else str(source)
    try:
        job = kulman.load(source) if isinstance(source, Path) else job_of(unseen(source))
        start = time.process_time()
        made = produce(job, formats)
        seconds = time.process_time() - start
    except Exception:  # a refusal of a workable machine counts as a crash too
        return Outcome(name, [], 0, traceback.format_exc())
    if out:
        write_files(out / name, made.contents)
    faults = album_faults(made.album, job)
    sheets = [
        Measured(name, n, s.subject, s.size.name, [f for on, f in faults if on == n])
        for n, s in enumerate(made.album.sheets, 1)
    ]
    return Outcome(name, sheets, seconds, undersized=undersized(made.album, job))


def progress(outcome: Outcome) -> str:
    sheets = ", ".join(sheet.size for sheet in outcome.sheets)
    faults = outcome.crash or "; ".join(outcome.faults[:3])
    return f"{outcome.job:>6} {outcome.seconds:5.1f} s  {sheets}  {faults}"


def report(outcomes: list[Outcome]) -> None:
    sheets = [sheet for outcome in outcomes for sheet in outcome.sheets]
    clean = sum(not outcome.faults for outcome in outcomes)
    seconds = [outcome.seconds for outcome in outcomes]
    print(f"\n{clean} of {len(outcomes)} jobs have no fault: {clean / len(outcomes):.1%}")
    print(f"{sum(bool(outcome.crash) for outcome in outcomes)} crashed")
    sizes = sorted(Counter(sheet.size for sheet in sheets).items())
    print(f"{len(sheets)} sheets: {', '.join(f'{count} {size}' for size, count in sizes)}")
    print(
        f"CPU time of a job: median {statistics.median(seconds):.1f} s, most {max(seconds):.1f} s"
    )
    kinds: dict[str, dict[str, None]] = {}
    for outcome in outcomes:
        for fault in outcome.faults:
            kinds.setdefault(fault.split(":")[0], {})[outcome.job] = None
    for kind, jobs in sorted(kinds.items(), key=lambda item: -len(item[1])):
        print(f"  {kind}, in {len(jobs)}: {','.join(jobs)}")
    small = Counter(what for outcome in outcomes for what in set(outcome.undersized))
    print(f"{sum(bool(outcome.undersized) for outcome in outcomes)} have something undersized:")
    for what, count in small.most_common():
        print(f"  {what}, in {count}")
    print("The worst sheets, by their faults:")
    for sheet in sorted((s for s in sheets if s.faults), key=lambda sheet: -len(sheet.faults))[
        :WORST
    ]:
        place = f"{sheet.job}, sheet {sheet.number} ({sheet.subject}, {sheet.size})"
        print(f"  {place}: {'; '.join(sheet.faults[:3])}")


def seeds(text: str) -> list[int]:
    """3,10-12 is 3, 10, 11 and 12."""
    spans = re.findall(r"(\d+)(?:-(\d+))?", text)
    return [seed for first, last in spans for seed in range(int(first), int(last or first) + 1)]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("jobs", nargs="*", type=Path, metavar="JOB")
    parser.add_argument("--seeds", type=seeds, default="0-199", help="such as 0-39,57")
    parser.add_argument("--formats", help="as for `kulman build`; '' draws but writes nothing")
    parser.add_argument("--out", type=Path, help="keep each job's files in a folder under this")
    parser.add_argument("--processes", type=int, help="default: one for each core")
    options = parser.parse_args()
    outcomes = []
    with ProcessPoolExecutor(options.processes) as pool:
        work = partial(measure, options.formats, options.out)
        for outcome in pool.map(work, options.jobs or options.seeds):
            print(progress(outcome), flush=True)
            outcomes.append(outcome)
    report(outcomes)
    clean = statistics.mean(not outcome.faults for outcome in outcomes)
    return int(clean < TARGET or any(outcome.crash for outcome in outcomes))


if __name__ == "__main__":
    sys.exit(main())
