"""Runs `kulman build` with one piece of a module's source replaced.

python wrong_code.py MODULE OLD NEW JOB FOLDER
"""

import runpy
import sys
from importlib.machinery import SourceFileLoader

_, module, old, new, job, folder = sys.argv
get_code = SourceFileLoader.get_code


def changed(loader, name):
    if name != module:
        return get_code(loader, name)
    return compile(loader.get_source(name).replace(old, new), loader.path, "exec")


SourceFileLoader.get_code = changed
sys.argv = ["kulman", "build", job, "--out", folder, "--formats", "", "--language", "en"]
runpy.run_module("kulman", run_name="__main__")
