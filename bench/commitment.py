#!/usr/bin/env python3
"""Times Rampline and HiGHS on the same commitment cases, one after the other. Needs SciPy 1.9 or later.

A CASE is a built-in name, a case file or a PGLib-UC file. Both costs are true objectives: HiGHS's schedule goes through
`rampline check`, and is starred if it breaks a limit there. HiGHS's time leaves out building its model, and it may
fall short of load or reserve only where Rampline's schedule does.
"""

import argparse
import json
import math
import subprocess
import sys
import tempfile
from pathlib import Path

from committed_fleet import CommittedFleet, unsupported
from highs import LAUNCHER, SHORTFALL, Json, rampline

ROW = "{:28}{:>12}{:>16}{:>9}{:>12}{:>10}{:>16}{:>9}{:>14}"


def load(name: str) -> Json:
    if not Path(name).is_file():
        return rampline("cases", name)
    content: Json = json.loads(Path(name).read_bytes())
    return rampline("import", name) if "thermal_generators" in content else content


def checked(case_file: Path, schedule: Json) -> tuple[float, bool]:
    """The schedule's objective, and whether it keeps every limit."""
    schedule_file = case_file.with_name("schedule.json")
    schedule_file.write_text(json.dumps(schedule))
    done = subprocess.run([LAUNCHER, "check", case_file, schedule_file], stdout=subprocess.PIPE, text=True, check=False)
    if done.returncode not in (0, SHORTFALL):
        sys.exit(done.returncode)
    return float(done.stdout.split()[1].replace(",", "")), done.returncode == 0


def percent_above(value: float, base: float) -> str:
    return "" if math.isinf(value) else f"{100 * max(0, value - base) / (abs(base) or 1):.3f}%"


def compare(case: Json, folder: Path, options: argparse.Namespace) -> str:
    case_file = folder / "case.json"
    case_file.write_text(json.dumps(case))
    ours = rampline("solve", str(case_file), "--json", "--repeat", str(options.repeat))
    fleet = CommittedFleet(case, may_fall_short=ours["status"] != "FEASIBLE")
    x, spent = fleet.model.solve(options.seconds, options.gap / 100)
    theirs, holds = (math.inf, True) if x is None else checked(case_file, fleet.schedule(x))
    objective, millis = ours["objective"], ours["solveMillis"]
    best = min(objective, theirs)
    return ROW.format(
        case["name"], f"{millis:.0f}", f"{objective:.2f}", percent_above(objective, best),
        f"{100 * (objective - ours['lowerBound']) / (abs(objective) or 1):.3f}%" if "lowerBound" in ours else "none",
        f"{1000 * spent:.0f}", "none found" if x is None else f"{theirs:.2f}{'' if holds else '*'}", percent_above(theirs, best),
        f"{'> ' if spent >= options.seconds else ''}{1000 * spent / millis:.1f}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cases", nargs="*", default=["uc10", "island"], metavar="CASE")
    parser.add_argument("--seconds", type=float, default=60, help="the time limit for HiGHS (default 60)")
    parser.add_argument("--gap", type=float, default=0.01, help="the proven gap in %% at which HiGHS stops (default 0.01)")
    parser.add_argument("--repeat", type=int, default=5, help="how many warm solves Rampline's median is of (default 5)")
    options = parser.parse_args()
    print(ROW.format("case", "Rampline ms", "cost", "above", "proven gap", "HiGHS ms", "cost", "above", "times longer"))
    for name in options.cases:
        case = load(name)
        if left_out := unsupported(case):
            print(f"{case['name']:28}not comparable: it has {', '.join(left_out)}")
            continue
        with tempfile.TemporaryDirectory() as folder:
            print(compare(case, Path(folder), options), flush=True)


if __name__ == "__main__":
    main()
