"""Builds the example or runs the checks, each in a virtual environment that it makes itself.

    python make.py example | test | lint | bench | install | lowest

Needs nothing but Python 3.11 or later. Further arguments go to `kulman build`, pytest or the
benchmark. `install` tries a wheel of this folder, or `install git` its last commit. `lowest`
runs the tests with the lowest version of each library that pyproject.toml allows.
"""

import os
import subprocess
import sys
import tempfile
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
# The folder of each task's environment, the extra that it installs, and its commands.
TASKS = {
    "example": (".venv", "", [["kulman", "build", "examples/shaper.toml"]]),
    "test": (".venv-test", "[test]", [["pytest", "-q", "-n", "auto"]]),
    "lint": (
        ".venv-lint",
        "[lint]",
        [["ruff", "check"], ["ruff", "format", "--check"], ["mypy"], ["lint-imports"]],
    ),
    "bench": (".venv-bench", "[bench]", [["python", "-m", "benchmarks.speed"]]),
}


def programs_of(folder: Path) -> Path:
    return folder / ("Scripts" if os.name == "nt" else "bin")


def pip(folder: Path, command: str, *arguments: str | Path) -> None:
    quiet = "--quiet", "--disable-pip-version-check"
    python = programs_of(folder) / "python"
    subprocess.run([python, "-m", "pip", command, *quiet, *arguments], cwd=ROOT, check=True)


def environment(name: str, extra: str) -> Path:
    """The folder of its programs. It is installed afresh only when pyproject.toml has changed."""
    folder = ROOT / name
    stamp, wanted = folder / "installed.toml", (ROOT / "pyproject.toml").read_bytes()
    if not stamp.exists() or stamp.read_bytes() != wanted:
        print(f"Setting up {name} ...", flush=True)
        venv.create(folder, with_pip=True)
        # Most modules of the libraries are never imported, and compiling them is half the time.
        pip(folder, "install", "--no-compile", "-e", f".{extra}")
        stamp.write_bytes(wanted)
    return programs_of(folder)


def try_installing(source: str = "wheel") -> None:
    """Into a clean environment outside the checkout, and then a first project there."""
    with tempfile.TemporaryDirectory() as name:
        home = Path(name)
        venv.create(folder := home / "environment", with_pip=True)
        package: str | Path = f"git+{ROOT.as_uri()}"
        if source != "git":
            pip(folder, "wheel", "--no-deps", "--wheel-dir", home, ".")
            (package,) = home.glob("*.whl")
        pip(folder, "install", "--no-compile", package)
        clean = {key: value for key, value in os.environ.items() if key != "PYTHONPATH"}
        for words in (["new", "slider-crank", "job.toml"], ["build", "job.toml", "--tile", "A4"]):
            subprocess.run(
                [programs_of(folder) / "kulman", *words], cwd=home, env=clean, check=True
            )


def try_lowest(*arguments: str) -> None:
    import tomllib

    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    pins = [requirement.replace(">=", "==") for requirement in project["dependencies"]]
    with tempfile.TemporaryDirectory() as name:
        venv.create(folder := Path(name), with_pip=True)
        pip(folder, "install", "--no-compile", "-e", ".[test]", *pins)
        pytest = programs_of(folder) / "pytest"
        subprocess.run([pytest, "-q", "-n", "auto", *arguments], cwd=ROOT, check=True)


def run(task: str, *arguments: str) -> None:
    name, extra, commands = TASKS[task]
    programs = environment(name, extra)
    for program, *options in commands:
        subprocess.run([programs / program, *options, *arguments], cwd=ROOT, check=True)


def main(task: str = "", *arguments: str) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036 (this runs before anything checks the version)
        sys.exit("Kulman needs Python 3.11 or later.")
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # a module is compiled when first imported
    try:
        if task in TASKS:
            run(task, *arguments)
        elif task == "install" and arguments in ((), ("git",)):
            try_installing(*arguments)
        elif task == "lowest":
            try_lowest(*arguments)
        else:
            sys.exit(__doc__)
    except subprocess.CalledProcessError as error:
        return error.returncode
    return 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
