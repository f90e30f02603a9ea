"""A sign of life from a long build, for whoever is waiting on it."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_listener: ContextVar[Callable[[], None] | None] = ContextVar("listener", default=None)


def advance() -> None:
    """One more figure has been lettered, or one more sheet written."""
    if listener := _listener.get():
        listener()


@contextmanager
def watched(listener: Callable[[], None]) -> Iterator[None]:
    token = _listener.set(listener)
    try:
        yield
    finally:
        _listener.reset(token)
