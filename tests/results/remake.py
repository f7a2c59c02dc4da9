#!/usr/bin/env python3
"""Remakes the tables of docs/results.md, which also says what the data folder holds. Finished steps are kept in the
work folder, so an interrupted run goes on where it stopped. Delete it after changing the program or the data."""
import argparse
import re
from pathlib import Path

from inputs import Inputs
from steps import ROOT, Steps
from tables import Tables, rewrite

SEEDS = range(1, 6)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the data folder")
    parser.add_argument("--work", type=Path, default=ROOT / "build-results", help="for models and runs; needs 5 GB")
    parser.add_argument("--p2evq", type=Path, default=ROOT / "build/bin/p2evq", help="the command line to measure")
    parser.add_argument("--page", type=Path, default=ROOT / "docs/results.md", help="the page to rewrite")
    parser.add_argument("--only", default="", metavar="REGEX", help="run only the steps whose names match")
    parser.add_argument("--threads", type=int, default=0, help="0 follows the machine")
    options = parser.parse_args()
    if not options.p2evq.is_file():
        raise SystemExit(f"{options.p2evq} is missing. Build it with packaging/test.sh, or name another with --p2evq.")

    inputs = Inputs(options.data.resolve())
    steps = Steps(inputs, options.work.resolve(), options.p2evq.resolve(), options.threads)
    for seed in SEEDS:
        for name, make in steps.of_seed(seed):
            if re.search(options.only, name):
                steps.need(name, make)

    tables = Tables(steps.work, SEEDS)
    alarm_types = {row["record"]: row["alarm"] for row in inputs.records}
    rewrite(options.page, {"rhythm": tables.rhythm, "generator": tables.generator, "probes": tables.probes,
                           "gains": tables.gains, "alarms": lambda: tables.alarm_types(alarm_types),
                           "controls": tables.controls, "fidelity": tables.fidelity, "efficiency": tables.efficiency})
    print(f"Rewrote the tables of {options.page}. Check the text around them, and the README's figures.")


if __name__ == "__main__":
    main()
