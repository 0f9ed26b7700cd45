"""osculant run."""

import argparse
import time

from ..scenario import Scenario


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("scenario", metavar="SCENARIO.toml")
    parser.add_argument("-o", "--output", metavar="OUT", help="write the rows: .csv, .oem, .npz or .parquet")
    parser.add_argument("--formulation", metavar="NAME", help="see `osculant formulations`")
    parser.add_argument("--tolerance", metavar="T", type=float, help="the relative error allowed in a step")


def run(args: argparse.Namespace) -> int:
    scenario = Scenario.load(args.scenario)
    if args.output is not None:
        from ..formats import check_output

        check_output(args.output)
    began = time.perf_counter()
    trajectory = scenario.run(args.formulation, args.tolerance)
    elapsed_s = time.perf_counter() - began
    if args.output is not None:
        trajectory.save(args.output)
    print(f"{trajectory.summary()}; {1e3 * elapsed_s:,.1f} ms")
    return 0
