"""The one error that bad input raises."""

from drafting.model.messages import Message


class JobError(Exception):
    """Bad input of any kind.

    `place` is the key of the job file (or the file, or the option) that holds the fault.

    `line` is the line of the file, where there is one. `doubt` tells of a value elsewhere that may
    have been misread, and so be the true cause.
    """

    def __init__(self, place: str, cause: str, line: int | None = None) -> None:
        super().__init__(place, cause)
        self.place = place
        self.cause = cause
        self.line = line
        self.doubt: str | None = None

    @property
    def message(self) -> Message:
        message = Message("{place}: {cause}", place=self.place, cause=self.cause)
        if self.line is not None:
            message = Message("{message} (line {line})", message=message, line=self.line)
        if self.doubt is not None:
            message = Message("{message}. See also {doubt}", message=message, doubt=self.doubt)
        return message

    def __str__(self) -> str:
        return str(self.message)
