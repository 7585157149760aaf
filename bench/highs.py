#!/usr/bin/env python3
"""Times Rampline and HiGHS on the same cases, one after the other. Needs SciPy 1.9 or later.

HiGHS gets each cost curve as straight segments, with one binary per joint where valve points bend it.
It covers lossless cases of thermal units, certain wind and sun, and batteries. For commitment and reserve, see commitment.py.
"""

import argparse
import json
import math
import subprocess
import sys
import time
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import Bounds, LinearConstraint, milp
from scipy.sparse import coo_matrix

Json = dict[str, Any]
Vector = NDArray[np.float64]
Sum = dict[int, float]

LAUNCHER = Path(__file__).resolve().parent.parent / "rampline"
SHORTFALL = 3
SEGMENTS_PER_LOBE = 4
SEGMENTS_IF_CONVEX = 16


@dataclass
class Model:
    """A mixed-integer linear program whose variables all start at 0."""

    upper: list[float] = field(default_factory=list)
    cost: list[float] = field(default_factory=list)
    binary: list[bool] = field(default_factory=list)
    constraints: list[tuple[float, Sum, float]] = field(default_factory=list)

    def new(self, upper: float, cost: float = 0, binary: bool = False) -> int:
        self.upper.append(upper)
        self.cost.append(cost)
        self.binary.append(binary)
        return len(self.cost) - 1

    def require(self, low: float, terms: Sum, high: float) -> None:
        self.constraints.append((low, terms, high))

    def solve(self, seconds: float, gap: float = 1e-6) -> tuple[Vector | None, float]:
        """The best point found, and the seconds spent inside HiGHS."""
        cells = np.array([(i, j, a) for i, (_, terms, _) in enumerate(self.constraints) for j, a in terms.items()])
        matrix = coo_matrix((cells[:, 2], cells[:, :2].T.astype(int)), shape=(len(self.constraints), len(self.cost)))
        rows = LinearConstraint(matrix.tocsc(), [c[0] for c in self.constraints], [c[2] for c in self.constraints])
        start = time.perf_counter()
        answer = milp(self.cost, constraints=rows, bounds=Bounds(0, self.upper), integrality=self.binary,
                      options={"time_limit": seconds, "mip_rel_gap": gap})
        return answer.x, time.perf_counter() - start


def fuel_cost(unit: Json, mw: Vector) -> Vector:
    coefficients = [unit["cost"].get(name, 0) for name in ("quadratic", "linear", "constant")]
    valve = unit.get("valvePoint", {"amplitude": 0, "frequency": 0})
    return np.polyval(coefficients, mw) + np.abs(valve["amplitude"] * np.sin(valve["frequency"] * (mw - unit["minMw"])))


def add_thermal(model: Model, unit: Json, length: int, hours: float) -> list[int]:
    """Returns the variable of each interval's output."""
    span = unit["maxMw"] - unit["minMw"]
    bent = "valvePoint" in unit
    width = math.pi / unit["valvePoint"]["frequency"] / SEGMENTS_PER_LOBE if bent else span / SEGMENTS_IF_CONVEX
    joints = np.unique(np.minimum(unit["maxMw"], unit["minMw"] + width * np.arange(math.ceil(span / (width or 1) - 1e-9) + 1)))
    widths = np.diff(joints)
    slopes = hours * np.diff(fuel_cost(unit, joints)) / widths
    outputs = [model.new(unit["maxMw"]) for _ in range(length)]
    for output in outputs:
        segments = [model.new(w, slope) for w, slope in zip(widths, slopes)]
        model.require(unit["minMw"], {output: 1} | dict.fromkeys(segments, -1), unit["minMw"])
        for k in range(1, len(segments) if bent else 0):
            passed = model.new(1, binary=True)
            model.require(0, {segments[k - 1]: 1, passed: -widths[k - 1]}, math.inf)
            model.require(0, {passed: widths[k], segments[k]: -1}, math.inf)
    down, up = (hours * unit.get(name, math.inf) for name in ("rampDownMwPerHour", "rampUpMwPerHour"))
    if "initialMw" in unit:
        model.require(unit["initialMw"] - down, {outputs[0]: 1}, unit["initialMw"] + up)
    for before, after in zip(outputs, outputs[1:] if min(down, up) < span else []):
        model.require(-down, {after: 1, before: -1}, up)
    return outputs


def add_battery(model: Model, unit: Json, length: int, hours: float) -> list[Sum]:
    """Returns each interval's net output."""
    outputs: list[Sum] = []
    earlier: Sum = {}
    for t in range(length):
        given, taken, level = model.new(unit["maxMw"]), model.new(-unit["minMw"]), model.new(unit["capacityMwh"])
        flows = {given: hours / unit.get("dischargeEfficiency", 1), taken: -hours * unit.get("chargeEfficiency", 1)}
        carried = unit.get("initialMwh", 0) if t == 0 else 0
        model.require(carried, {level: 1} | flows | earlier, carried)
        model.require(max(unit.get("minMwh", 0), unit.get("finalMwh", 0) if t == length - 1 else 0), {level: 1}, math.inf)
        earlier = {level: -1}
        outputs.append({given: 1, taken: -1})
    return outputs


def free_power(case: Json) -> Vector:
    """What wind and sun can give in each interval."""
    series = case["series"]
    total = np.zeros(len(series["load"]))
    for farm in case.get("wind", []):
        speeds = [farm["cutInSpeed"], farm["ratedSpeed"], farm["cutOutSpeed"]]
        total += farm["ratedMw"] * np.interp(series["windSpeed"][farm["id"]], speeds, [0, 1, 1], right=0)
    for plant in case.get("solar", []):
        total += plant["ratedMw"] * np.array(series["irradiance"][plant["id"]]) / plant.get("standardIrradiance", 1000)
    return total


def unsupported(case: Json) -> list[str]:
    """What the case has that the model here leaves out."""
    found = {name for name in ("chp", "boilers", "hydro", "losses", "network", "renewables", "reserve") if case.get(name)}
    found |= {name for name in ("available", "driving", "reserve") if case["series"].get(name)}
    found |= {"objective"} if case.get("objective", {"cost": 1}) != {"cost": 1} else set()
    extras = ("prohibitedZones", "directCost", "reserveCost", "penaltyCost", "weibull", "lognormal", "weibullMixture",
              "blocks", "kneeIrradiance", "temperatureCoefficient", "availability", "commitment", "costCurve")
    units = [unit for kind in ("thermal", "wind", "solar", "storage") for unit in case.get(kind, [])]
    return sorted(found | {name for unit in units for name in extras if unit.get(name)})


def highs(case: Json, seconds: float) -> tuple[float, float]:
    """The true cost of the schedule HiGHS finds, or infinity, and its time."""
    load, hours, model = case["series"]["load"], case.get("intervalMinutes", 60) / 60, Model()
    thermal = [(unit, add_thermal(model, unit, len(load), hours)) for unit in case["thermal"]]
    batteries = [add_battery(model, unit, len(load), hours) for unit in case.get("storage", [])]
    for t, free_mw in enumerate(free_power(case)):
        supply: Sum = {outputs[t]: 1 for _, outputs in thermal}
        for battery in batteries:
            supply |= battery[t]
        model.require(load[t] - free_mw, supply, load[t])
    x, spent = model.solve(seconds)
    return math.inf if x is None else hours * sum(fuel_cost(unit, x[outputs]).sum() for unit, outputs in thermal), spent


def rampline(*arguments: str) -> Json:
    done = subprocess.run([LAUNCHER, *arguments], stdout=subprocess.PIPE, check=False)
    if done.returncode not in (0, SHORTFALL):
        sys.exit(done.returncode)
    result: Json = json.loads(done.stdout)
    return result


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cases", nargs="*", default=["deed10", "ded10", "eld40"], metavar="CASE")
    parser.add_argument("--seconds", type=float, default=30, help="the time limit for HiGHS (default 30)")
    options = parser.parse_args()
    print(f"{'case':14}{'Rampline ms':>12}{'cost':>14}{'HiGHS ms':>10}{'cost':>14}{'times longer':>14}")
    for name in options.cases:
        case = json.loads(Path(name).read_bytes()) if Path(name).is_file() else rampline("cases", name)
        if left_out := unsupported(case):
            print(f"{case['name']:14}not comparable: it has {', '.join(left_out)}")
            continue
        ours = rampline("solve", name, "--json", "--repeat", "101")
        cost, spent = highs(case, options.seconds)
        ratio = f"{'> ' if spent >= options.seconds else ''}{1000 * spent / ours['solveMillis']:.0f}"
        print(f"{case['name']:14}{ours['solveMillis']:12.1f}{ours['cost']:14.2f}{1000 * spent:10.0f}{cost:14.2f}{ratio:>14}", flush=True)


if __name__ == "__main__":
    main()
