"""Flies a whole catalogue for 7 days under J2 to J6, the Sun and the Moon, through `osculant batch`.

Usage: python benchmarks/catalogue.py CATALOGUE.txt [--step "1 d"] [--repeats 3]

Each figure is that of a fresh process, from reading the file to the finished CSV; the best of the repeats is shown.
"""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

SCENARIO = """duration = "7 d"
step = "{step}"
forces = [
    {{ type = "zonal", degree = 6 }},
    {{ type = "third_body", body = "moon" }},
    {{ type = "third_body", body = "sun" }},
]
"""


def measure(scenario: Path, catalogue: Path, workers: int) -> tuple[float, float, float, str]:
    """Seconds on the clock and of the processor, peak memory in MB, and the command's summary."""
    words = ["batch", scenario, "--orbits", catalogue, "-o", scenario.with_suffix(".csv"), "--workers", str(workers)]
    began = time.perf_counter()
    process = subprocess.Popen(
        [sys.executable, "-P", "-m", "osculant", *words, "--no-progress"], stdout=subprocess.PIPE
    )
    summary = process.stdout.read().decode().partition(";")[0]
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit("the batch failed")
    memory_mb = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e6 / 1024)
    return time.perf_counter() - began, usage.ru_utime + usage.ru_stime, memory_mb, summary


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("catalogue", type=Path, help="a file of TLEs")
    parser.add_argument("--step", default="1 d")
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument("--copies", type=int, default=10, help="of the catalogue, in the test of scaling; 0 skips it")
    args = parser.parse_args()

    with tempfile.TemporaryDirectory() as folder:
        scenario, copies = Path(folder, "week.toml"), Path(folder, "copies.txt")
        scenario.write_text(SCENARIO.format(step=args.step))

        def row(title: str, catalogue: Path, workers: int, repeats: int) -> tuple[float, float]:
            wall_s, cpu_s, memory_mb, summary = min(measure(scenario, catalogue, workers) for _ in range(repeats))
            print(f"{title:<22} {wall_s:6.1f} s {cpu_s:6.1f} s of CPU {memory_mb:5.0f} MB   {summary}", flush=True)
            return wall_s, memory_mb

        one_s, _ = row("1 thread", args.catalogue, 1, args.repeats)
        two_s, two_mb = row("2 threads", args.catalogue, 2, args.repeats)
        print(f"two threads are {one_s / two_s:.2f} times as fast as one")
        if args.copies:
            with open(copies, "wb") as file:
                for _ in range(args.copies):
                    file.write(args.catalogue.read_bytes() + b"\n")
            many_s, many_mb = row(f"2 threads, {args.copies} copies", copies, 2, 1)
            print(f"they take {many_s / two_s:.1f} times as long, and {many_mb / two_mb:.2f} times the memory")


if __name__ == "__main__":
    main()
