"""One module for each command of cli.py."""

import argparse


def add_propagator_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--formulation", metavar="NAME", help="see `osculant formulations`")
    parser.add_argument("--tolerance", metavar="T", type=float, help="the relative error allowed in a step")
