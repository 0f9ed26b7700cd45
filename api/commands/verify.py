"""`osculant verify`: checks claimed formulas, and compiled kernels, against the derivations."""

import argparse
import json
import multiprocessing
import os
import signal
import sys
from collections.abc import Iterable, Iterator
from functools import cache
from typing import TYPE_CHECKING

from osculant.runtime.errors import InputError

from ..text import write_whole

if TYPE_CHECKING:
    from osculant.verify.claim import Claim, Result

_MOST_WORKERS = 4  # each repeats the derivations that it needs
_CLAIMS_AT_A_TIME = 12


def add_arguments(parser: argparse.ArgumentParser) -> None:
    about = "claims files (default: the published claims that ship, and every stock kernel)"
    parser.add_argument("claims", nargs="*", metavar="CLAIMS.toml", help=about)
    about = "check a scenario's compiled forces, and fly it against SciPy; without a file, only the stock kernels"
    parser.add_argument("--kernels", nargs="?", const="", metavar="S.toml", help=about)
    parser.add_argument("--json", action="store_true", help="print a list of objects with id, verdict and more")
    parser.add_argument("--report", metavar="FILE.html", help="write one page with typeset formulas and verdicts")
    parser.add_argument("--differences", metavar="FILE.md", help="list the claims that differ, with their corrections")


def run(args: argparse.Namespace) -> int:
    from osculant.verify import report

    from .. import verification

    for path, suffixes in ((args.report, (".html", ".htm")), (args.differences, (".md",))):
        if path is not None and not path.lower().endswith(suffixes):
            raise InputError(f"{path}: the name must end in {suffixes[0]}")
        if path is not None and not os.path.isdir(os.path.dirname(path) or "."):
            raise InputError(f"cannot write {path}: there is no such folder")
    shipped = not args.claims and args.kernels is None
    paths = verification.published_files() if shipped else args.claims
    claims = [(path, k, claim.id) for path in paths for k, claim in enumerate(_claims(path))]
    stock = verification.kernels.stock_names() if shipped or args.kernels == "" else []
    flown = list(verification.check_kernels(args.kernels)) if args.kernels else []
    tasks = [*((path, k) for path, k, _ in claims), *(("", name) for name in stock)]
    width = min(
        max(map(len, [*(label for *_, label in claims), *(f"kernel-{x}" for x in stock), *(x.id for x in flown)])), 40
    )

    results, malformed = [], False
    for (path, _), result in zip(
        [*tasks, *[("", "")] * len(flown)], _shown(tasks, flown, shipped, args.json), strict=True
    ):
        results.append(result)
        if result.verdict == "error" and path:
            malformed = True
            print(f"osculant: {path}: {result.id}: {result.detail}", file=sys.stderr)
        if not args.json:
            print(*report.lines(result, width, explain=not (shipped and result.ok)), sep="\n", flush=True)
    verdicts = verification.Verdicts(results)
    print(json.dumps(verdicts.to_list(), indent=1) if args.json else report.summary(results))
    if args.report:
        verdicts.save(args.report)
    if args.differences:
        with write_whole(args.differences, binary=True) as file:
            file.write(report.differences(results).encode(errors="replace"))
    return 2 if malformed else int(not verdicts.ok)


@cache
def _claims(path: str) -> list["Claim | Result"]:
    from ..verification import load_claims

    return load_claims(path)


def _check(task: tuple[str, int | str]) -> "Result":
    """A claim, by its file and its place there; or a stock kernel, by its name."""
    from ..verification import kernels, verdict_on

    path, which = task
    return kernels.check_stock(which) if isinstance(which, str) else verdict_on(_claims(path)[which])


def _results(tasks: list[tuple[str, int | str]], parallel: bool) -> Iterable["Result"]:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    if not parallel or cores == 1:
        yield from map(_check, tasks)
        return
    context = multiprocessing.get_context("spawn")
    with context.Pool(min(cores, _MOST_WORKERS), signal.signal, (signal.SIGINT, signal.SIG_IGN)) as pool:
        yield from pool.imap(_check, tasks, _CLAIMS_AT_A_TIME)


def _shown(tasks: list[tuple[str, int | str]], done: list["Result"], parallel: bool, quiet: bool) -> Iterator["Result"]:
    """The results as they come. Where no lines show the progress on a terminal, a bar does."""
    from tqdm import tqdm

    hidden = not sys.stderr.isatty() or (sys.stdout.isatty() and not quiet)
    yield from tqdm(_results(tasks, parallel), total=len(tasks), unit="check", leave=False, disable=hidden, delay=1)
    yield from done
