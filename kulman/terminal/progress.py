"""What the terminal shows while it waits."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager

from drafting.model.messages import Message
from kulman.terminal.speech import say, told

_FIRST_BAR, _BETWEEN_LINES = 2.0, 15.0  # seconds


@contextmanager
def progress_bar() -> Iterator[Callable[[int, int | None], None]]:
    """Gives a function of the steps done, and of their whole number if that is known."""
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeRemainingColumn

    columns = "{task.description}", BarColumn(), MofNCompleteColumn(), TimeRemainingColumn()
    console = Console(stderr=True)
    with Progress(
        *columns, console=console, transient=True, disable=not sys.stderr.isatty()
    ) as bar:
        task = bar.add_task(told(Message("Building"), err=True), total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total)


@contextmanager
def counting(clock: Callable[[], float] = time.monotonic) -> Iterator[Callable[[], None]]:
    """Gives a function to call at each step. A short build shows nothing.

    A long one gets a bar or, where the output goes to a file, a line now and then.
    """
    began, steps, lines, bar = clock(), 0, 0, None

    def step() -> None:
        nonlocal steps, lines, bar
        steps, seconds = steps + 1, clock() - began
        if sys.stderr.isatty() and seconds > _FIRST_BAR:
            bar = bar or stack.enter_context(progress_bar())
            bar(steps, None)
        elif seconds // _BETWEEN_LINES > lines:
            lines = int(seconds // _BETWEEN_LINES)
            say(
                Message("Building: {steps} steps in {seconds:.0f} s", steps=steps, seconds=seconds),
                err=True,
            )

    with ExitStack() as stack:
        yield step
