"""Writing a build's files so that nothing is lost: neither earlier files, nor a user's edits."""

import json
import os
import shutil
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from hashlib import sha256
from itertools import count
from pathlib import Path
from tempfile import mkdtemp
from typing import NamedTuple

from filelock import FileLock, Timeout

from drafting.model.errors import JobError
from drafting.model.messages import Message

LEDGER = ".kulman.json"  # what Kulman has written in a folder
_ASIDE = ".kulman-unfinished"
_LOCK = ".kulman.lock"
_PATIENCE = 1.0  # seconds; a build writes its files in less
_EDITABLE = (".dxf", ".docx")
_SPARE = ".new"


class Written(NamedTuple):
    files: list[Path]
    warnings: list[str]


class _Manifest(NamedTuple):
    """What an earlier build wrote into a folder.

    `edition` tells the sheets of one job from those of another; `digests` are by file name.
    """

    edition: str
    digests: dict[str, list[str]]

    @staticmethod
    def read(folder: Path) -> "_Manifest":
        """A manifest that is missing or spoilt vouches for nothing."""
        try:
            found = json.loads((folder / LEDGER).read_bytes())
            digests = {name: list(map(str, known)) for name, known in found["files"].items()}
            return _Manifest(str(found["edition"]), digests)
        except (OSError, ValueError, LookupError, TypeError, AttributeError, RecursionError):
            return _Manifest("", {})

    def vouches_for(self, file: Path) -> bool:
        return file.name in self.digests and _digest(file.read_bytes()) in self.digests[file.name]

    def encoded(self) -> bytes:
        document = {"edition": self.edition, "files": self.digests}
        return json.dumps(document, indent=1, sort_keys=True).encode()


def write_files(
    folder: Path, contents: Mapping[str, bytes], edition: str = "", overwrite: bool = False
) -> Written:
    """A drawing or document that was edited stays, and the new one is written beside it.

    Kulman's own other files are removed, unless they were edited or are of the same `edition`.
    """
    with _alone_in(folder):
        manifest = _Manifest.read(folder)
        names = {
            name: name if overwrite else _free_name(folder, name, content, manifest)
            for name, content in contents.items()
        }
        fresh = {names[name]: content for name, content in contents.items()}
        others = (file for file in folder.iterdir() if file.name not in fresh and file.is_file())
        own = [file.name for file in others if manifest.vouches_for(file)]
        same = bool(edition) and edition == manifest.edition
        kept = [name for name in own if same and _SPARE not in name]
        digests = {name: [_digest(content)] for name, content in fresh.items()}
        done = _Manifest(edition, {name: manifest.digests[name] for name in kept} | digests)
        # Should the process be killed, the next build must know the files of both.
        both = {name: manifest.digests.get(name, []) + new for name, new in digests.items()}
        under_way = _Manifest("unfinished", manifest.digests | both)
        stale = [(name, None) for name in own if name not in kept]
        steps = (LEDGER, under_way.encoded()), *fresh.items(), *stale, (LEDGER, done.encoded())
        _carry_out(folder, list(steps))
    warnings: list[str] = [
        Message(
            "{name} is not as Kulman wrote it, so it is kept and the new one is {spare}; "
            "--overwrite replaces it",
            name=name,
            spare=spare,
        )
        for name, spare in names.items()
        if spare != name
    ]
    return Written([folder / name for name in fresh], warnings)


def write_file(file: Path, content: bytes) -> None:
    """Whole or not at all: a failure leaves an earlier file as it was, and no new one."""
    target = Path(os.path.realpath(file))
    aside = target.parent / f"{_ASIDE}-{os.getpid()}"
    try:
        if file.is_dir():
            raise JobError(str(file), Message("cannot be written: a folder has this name"))
        if file.exists() and not file.is_file():  # a device or a pipe cannot be replaced
            file.write_bytes(content)
            return
        if not target.parent.exists():
            target.parent.mkdir(parents=True)
        _write_through(aside, content)
        aside.replace(target)
    except OSError as error:
        raise _refusal(error, file) from None
    finally:
        with suppress(OSError):
            aside.unlink()


@contextmanager
def _alone_in(folder: Path) -> Iterator[None]:
    """The system drops the lock of a build that is killed."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with FileLock(folder / _LOCK, timeout=_PATIENCE):
            try:
                yield
            finally:
                with suppress(OSError):  # on Windows the library removes it
                    (folder / _LOCK).unlink()
    except Timeout:
        cause = Message("another build is running in this folder; wait for it, or name another")
        raise JobError(str(folder), cause) from None
    except OSError as error:
        culprit = Path(error.filename or folder)
        raise _refusal(error, folder if culprit.name == _LOCK else culprit) from None


def _free_name(folder: Path, name: str, content: bytes, manifest: _Manifest) -> str:
    def is_free(file: Path) -> bool:
        return not file.is_file() or manifest.vouches_for(file) or file.read_bytes() == content

    if not name.endswith(_EDITABLE):
        return name
    return next(each for each in _names_for(name) if is_free(folder / each))


def _names_for(name: str) -> Iterator[str]:
    """sheet-1.dxf, sheet-1.new.dxf, sheet-1.new2.dxf…"""
    stem, _, suffix = name.rpartition(".")
    yield name
    yield from (f"{stem}{_SPARE}{number if number > 1 else ''}.{suffix}" for number in count(1))


def _carry_out(folder: Path, steps: list[tuple[str, bytes | None]]) -> None:
    """Put each content in its place, or remove the file for None: all of them, or none.

    All is written aside first, so each file is at every moment either the old one or the new.
    """
    target = folder
    touched: dict[str, None] = {}
    try:
        # What an earlier build could not remove must not stand in the way.
        (folder / _ASIDE).mkdir(exist_ok=True)
        aside = Path(mkdtemp(dir=folder / _ASIDE))
        (aside / "old").mkdir()
        for number, (name, content) in enumerate(steps):
            target = folder / name
            if target.is_dir():
                raise JobError(str(target), Message("cannot be written: a folder has this name"))
            if content is not None:
                _write_through(aside / str(number), content)
            if target.exists() and not (aside / "old" / name).exists():
                # Not a hard link: Windows would hold that open along with the file.
                shutil.copy2(target, aside / "old" / name)
        for number, (name, content) in enumerate(steps):
            target, touched[name] = folder / name, None
            if content is None:
                target.unlink()
            else:
                (aside / str(number)).replace(target)
    except BaseException as error:  # Ctrl-C too
        for name in reversed(touched):
            _restore(aside / "old" / name, folder / name)
        if isinstance(error, OSError):
            raise _refusal(error, target) from None
        raise
    finally:
        shutil.rmtree(folder / _ASIDE, ignore_errors=True)


def _write_through(file: Path, content: bytes) -> None:
    """A full disk may not show until the data are flushed."""
    with file.open("wb") as stream:
        stream.write(content)
        stream.flush()
        os.fsync(stream.fileno())


def _restore(copy: Path, file: Path) -> None:
    with suppress(OSError):  # a file that is held open was not replaced in the first place
        if copy.exists():
            copy.replace(file)
        else:
            file.unlink()


def _refusal(error: OSError, file: object) -> JobError:
    if isinstance(error, PermissionError):
        cause = Message(
            "cannot be written: {cause}. If it is open in another program, close it there",
            cause=error.strerror,
        )
    else:
        cause = Message("cannot be written: {cause}", cause=error.strerror)
    return JobError(str(file), cause)


def _digest(content: bytes) -> str:
    return sha256(content).hexdigest()
