"""Maps the folders into the package `osculant`."""

from pathlib import Path

from setuptools import setup

FOLDERS = {"osculant": "api"} | {
    f"osculant.{name}": name for name in ("derive", "templates", "codegen", "generated", "runtime", "verify")
}
PACKAGES = [
    ".".join([package, *marker.parent.relative_to(folder).parts])
    for package, folder in FOLDERS.items()
    for marker in sorted(Path(folder).rglob("__init__.py"))
]

setup(packages=PACKAGES, package_dir=FOLDERS)
