#!/usr/bin/env python3
"""Writes two large invented cases into a folder, for `rampline bench` to measure."""

import argparse
import json
import math
import random
from pathlib import Path
from typing import Any

Json = dict[str, Any]


def daily(hour: int) -> float:
    return math.sin(2 * math.pi * hour / 24)


def convex_fleet(chance: random.Random) -> Json:
    """1,000 units with quadratic costs, each taking 2 to 7 hours to cross its range, over 48 hours."""
    units: list[Json] = []
    for k in range(1000):
        least, width = chance.uniform(10, 100), chance.uniform(50, 400)
        ramp = width * chance.uniform(0.15, 0.5)
        cost = {"linear": chance.uniform(10, 50), "quadratic": chance.uniform(0.001, 0.03)}
        units.append(
            {"id": f"G{k}", "minMw": least, "maxMw": least + width, "cost": cost}
            | {"rampUpMwPerHour": ramp, "rampDownMwPerHour": ramp}
        )
    rating = sum(unit["maxMw"] for unit in units)
    load = [rating * (0.6 + 0.2 * daily(hour)) for hour in range(48)]
    return {"name": "convex-1000", "thermal": units, "series": {"load": load}}


def store(name: str, mw: float, mwh: float, efficiency: float) -> Json:
    return {"id": name, "minMw": -mw, "maxMw": mw, "capacityMwh": mwh} | {
        "initialMwh": mwh / 2,
        "finalMwh": mwh / 2,
        "chargeEfficiency": efficiency,
        "dischargeEfficiency": efficiency,
    }


def year(chance: random.Random) -> Json:
    """8,760 hours of a windy country with a battery and a seasonal store."""
    speed, speeds, load = 8.0, [], []
    for hour in range(8760):
        winter = math.cos(2 * math.pi * hour / 8760)
        speed = max(0.0, speed + 0.05 * (8 + 1.5 * winter - speed) + chance.gauss(0, 1.1))
        speeds.append(speed)
        load.append(20_000 + 3_000 * winter + 4_000 * daily(hour))
    return {
        "name": "seasonal-year",
        "thermal": [
            {"id": "base", "minMw": 2_000, "maxMw": 4_000, "cost": {"linear": 12}},
            {"id": "gas", "minMw": 0, "maxMw": 30_000, "cost": {"linear": 85}},
        ],
        "wind": [{"id": "wind", "ratedMw": 32_000, "cutInSpeed": 3, "ratedSpeed": 12, "cutOutSpeed": 25}],
        "storage": [store("battery", 4_000, 16_000, 0.94), store("cavern", 5_000, 4e6, 0.62)],
        "series": {"load": load, "windSpeed": {"wind": speeds}},
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    folder = parser.parse_args().folder
    folder.mkdir(parents=True, exist_ok=True)
    for build in (convex_fleet, year):
        case = build(random.Random(1))
        (folder / f"{case['name']}.json").write_text(json.dumps(case), encoding="utf-8")


if __name__ == "__main__":
    main()
