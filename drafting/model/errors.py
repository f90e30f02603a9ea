"""The one error that bad input raises."""


class JobError(Exception):
    """`place` is the key of the job file (or the file, or the option) that holds the fault."""

    def __init__(self, place: str, cause: str) -> None:
        super().__init__(place, cause)
        self.place = place
        self.cause = cause

    def __str__(self) -> str:
        return f"{self.place}: {self.cause}"
