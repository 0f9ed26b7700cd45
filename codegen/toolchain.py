"""Cython and the C compiler."""

import importlib
import os
import shlex
import shutil
import subprocess
import sys
import sysconfig
from pathlib import Path

from osculant.runtime.errors import CompileError

from . import flags

_INSTALL = (
    "Install one: `apt install gcc python3-dev` (Debian, Ubuntu), `dnf install gcc python3-devel` (Fedora) or "
    "`xcode-select --install` (macOS); or name one in CC. Stock forces need none."
)


def folder(name: str) -> Path:
    """Where one of osculant's subpackages is installed."""
    return Path(importlib.import_module(f"osculant.{name}").__path__[0])


def compiler() -> list[str]:
    """The command of the C compiler, or an empty list."""
    for candidate in [os.environ["CC"]] if os.environ.get("CC") else ["gcc", "clang", "cc"]:
        program, *arguments = shlex.split(candidate) or [""]
        if path := shutil.which(program):
            return [path, *arguments]
    return []


def require_compiler() -> list[str]:
    command = compiler()
    if not command:
        named = f"CC = {os.environ['CC']!r} was not found" if os.environ.get("CC") else "none was found"
        raise CompileError(f"a formula of your own needs a C compiler, and {named}. {_INSTALL}")
    return command


def build(source: Path, isa: str) -> Path:
    """Compiles a .pyx file into an extension module beside it."""
    command = require_compiler()
    headers = Path(sysconfig.get_paths()["include"])
    if not (headers / "Python.h").exists():
        raise CompileError(
            f"a formula of your own needs a C compiler and Python.h, which is not in {headers}. {_INSTALL}"
        )
    includes = [f"-I{path}" for path in (folder("runtime"), folder("generated"), headers)]
    c_file, module = source.with_suffix(".c"), source.with_suffix(".so")
    family = flags.family(_run([*command, "--version"], source.parent, f" It must be a C compiler. {_INSTALL}"))
    _run([sys.executable, "-m", "cython", *includes[:2], source.name], source.parent)
    link = ["-bundle", "-undefined", "dynamic_lookup"] if sys.platform == "darwin" else ["-shared"]
    options = [*flags.COMMON, *flags.FAMILIES[family], *flags.INSTRUCTION_SETS[isa], "-w", "-pipe", "-fPIC", *link]
    _run([*command, *options, *includes, c_file.name, "-o", module.name, "-lm"], source.parent)
    return module


def _run(command: list[str], where: Path, advice: str = "") -> str:
    try:
        done = subprocess.run(command, cwd=where, capture_output=True, text=True, errors="replace", check=False)
    except OSError as failure:
        raise CompileError(f"could not start {command[0]}: {failure.strerror}.{advice}") from None
    if done.returncode:
        report = f":\n{done.stderr.strip()[-1500:]}" if done.stderr.strip() else "."
        raise CompileError(
            f"building a kernel failed: {command[0]} ended with status {done.returncode}{report}{advice}"
        )
    return done.stdout
