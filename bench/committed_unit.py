"""A thermal unit's part of the commitment MILP, by the rules in docs/case-format.md.

It is the usual tight form: binaries for on, start and stop, output counted from the minimum, minimum times as sums over
windows, and limits on starting and stopping worked into the capacity, ramp and cost-segment rows.
"""

import math

import numpy as np

from highs import SEGMENTS_IF_CONVEX, Json, Model, Sum, Vector, fuel_cost

ROUNDING_HOURS = 1e-4
SAME_SLOPE = 1e-6


def by_unit(series: Json, field: str, unit: Json, usual: float = 0) -> list:
    return series.get(field, {}).get(unit["id"], [usual] * len(series["load"]))


def cost_points(unit: Json) -> tuple[Vector, Vector]:
    if "costCurve" in unit:
        mw, cost = np.array(unit["costCurve"], dtype=float).T
        return mw, cost
    segments = SEGMENTS_IF_CONVEX if unit["cost"].get("quadratic") else 1
    mw = np.unique(np.linspace(unit["minMw"], unit["maxMw"], segments + 1))
    return mw, fuel_cost(unit, mw)


def start_costs(rules: Json) -> list[tuple[float, float]]:
    """The least hours off and the cost of each kind of start, from hot to cold."""
    return [(0, rules.get("startCost", 0))] + sorted((s["afterHours"], s["cost"]) for s in rules.get("coldStarts", []))


class CommittedUnit:
    """Lists hold a variable for each interval. A unit without commitment is one whose `on` is fixed."""

    def __init__(self, model: Model, unit: Json, hours: float, series: Json, holds_reserve: bool) -> None:
        self.model, self.unit, self.hours, self.times = model, unit, hours, range(len(series["load"]))
        self.available, self.fuel_price = by_unit(series, "available", unit, True), by_unit(series, "fuelPrice", unit, 1)
        self.switches = "commitment" in unit
        self.rules = unit.get("commitment", {})
        self.was_on = not self.switches or self.rules.get("initiallyOn", unit.get("initialMw", 0) > 0)
        self.hours_before = self.rules.get("initialHours", math.inf)
        self.least, self.span = unit["minMw"], unit["maxMw"] - unit["minMw"]
        self.up, self.down = (hours * unit.get(name, math.inf) for name in ("rampUpMwPerHour", "rampDownMwPerHour"))
        self.start_room = min(self.up, self.room("startupMw"))
        self.stop_room = min(self.down, self.room("shutdownMw"))
        self.run = self.intervals(self.rules.get("minUpHours", 0))

        mw, cost = cost_points(unit)
        self.on = [model.new(self.available[t], hours * self.fuel_price[t] * cost[0], binary=self.switches) for t in self.times]
        self.start = [model.new(self.switches, start_costs(self.rules)[-1][1], binary=self.switches) for _ in self.times]
        self.stop = [model.new(self.switches, binary=self.switches) for _ in self.times]
        self.above = [model.new(self.span) for _ in self.times]
        self.reserve = [model.new(unit.get("maxReserveMw", self.span) if holds_reserve else 0) for _ in self.times]
        self.add_states(by_unit(series, "mustRun", unit))
        self.add_warm_starts()
        self.add_capacity()
        self.add_ramps()
        self.add_running_cost(mw, cost)

    def power(self, t: int) -> Sum:
        return {self.on[t]: self.least, self.above[t]: 1}

    def room(self, limit: str) -> float:
        return float(np.clip(self.rules.get(limit, math.inf) - self.least, 0, self.span))

    def intervals(self, hours: float) -> int:
        return max(1, math.ceil((hours - ROUNDING_HOURS) / self.hours))

    def add_states(self, must_run: list[bool]) -> None:
        require, rest = self.model.require, self.intervals(self.rules.get("minDownHours", 0))
        owed_hours = self.rules.get("minUpHours" if self.was_on else "minDownHours", 0) - self.hours_before
        back = 0  # The interval after the last outage, which excuses a short run.
        for t in self.times:
            back = back if self.available[t] else t + 1
            if t * self.hours < owed_hours - ROUNDING_HOURS and not (self.was_on and back):
                require(self.was_on, {self.on[t]: 1}, self.was_on)
            elif (must_run[t] and self.available[t]) or not self.switches:
                require(1, {self.on[t]: 1}, 1)
            if self.switches:
                before = self.was_on if t == 0 else 0
                require(before, {self.on[t]: 1, self.start[t]: -1, self.stop[t]: 1} | ({self.on[t - 1]: -1} if t else {}), before)
                require(-math.inf, dict.fromkeys(self.start[max(back, t + 1 - self.run):t + 1], 1) | {self.on[t]: -1}, 0)
                require(-math.inf, dict.fromkeys(self.stop[max(0, t + 1 - rest):t + 1], 1) | {self.on[t]: 1}, 1)
        if self.available[0] and self.unit.get("initialMw", self.least) > self.least + self.stop_room + 1e-6:
            require(0, {self.stop[0]: 1}, 0)

    def add_warm_starts(self) -> None:
        """Every start pays the coldest cost, and gets the difference back if a stop is recent enough."""
        kinds = start_costs(self.rules)
        for t in self.times if len(kinds) > 1 else []:
            refunds = {}
            for (least, cost), (most, _) in zip(kinds, kinds[1:]):
                refund = self.model.new(1, cost - kinds[-1][1])
                stops = {self.stop[k]: -1 for k in range(t) if least <= (t - k) * self.hours + 1e-9 < most}
                since_before = not self.was_on and least <= self.hours_before + t * self.hours + 1e-9 < most
                self.model.require(-math.inf, {refund: 1} | stops, since_before)
                refunds[refund] = 1
            self.model.require(-math.inf, refunds | {self.start[t]: -1}, 0)

    def cap(self, terms: Sum, t: int, usual: float, starting: float, stopping: float) -> None:
        """Holds a sum to 0 while off, and to other limits in the first and last interval of a run."""
        stopping = stopping if t + 1 in self.times and self.available[t + 1] else usual
        cuts = [(usual - starting, usual - stopping)]
        if self.run == 1 and min(cuts[0]) > 0:  # One interval may be both, and then only the lower limit counts.
            cuts = [(usual - starting, max(0, starting - stopping)), (max(0, stopping - starting), usual - stopping)]
        for at_start, at_stop in cuts:
            row = terms | {self.on[t]: -usual, self.start[t]: at_start} | ({self.stop[t + 1]: at_stop} if at_stop else {})
            self.model.require(-math.inf, row, 0)

    def add_capacity(self) -> None:
        for t in self.times:
            self.cap({self.above[t]: 1, self.reserve[t]: 1}, t, self.span, self.start_room, self.room("shutdownMw"))

    def add_ramps(self) -> None:
        require, on, above = self.model.require, self.on, self.above
        if self.was_on and "initialMw" in self.unit:
            before = self.unit["initialMw"] - self.least
            require(-math.inf, {above[0]: 1, self.reserve[0]: 1, on[0]: -np.clip(before + self.up, 0, self.span)}, 0)
            require(0, {above[0]: 1, on[0]: -np.clip(before - self.down, 0, self.span)}, math.inf)
        for t in self.times[1:]:
            if self.up < self.span:
                rise = {above[t]: 1, self.reserve[t]: 1, above[t - 1]: -1}
                require(-math.inf, rise | {on[t]: -self.up, self.start[t]: self.up - self.start_room}, 0)
            if self.down < self.span and self.available[t]:
                fall = {above[t - 1]: 1, above[t]: -1}
                require(-math.inf, fall | {on[t - 1]: -self.down, self.stop[t]: self.down - self.stop_room}, 0)

    def add_running_cost(self, mw: Vector, cost: Vector) -> None:
        widths = np.diff(mw)
        slopes = np.diff(cost) / widths
        convex = all(np.diff(slopes) >= -SAME_SLOPE * np.abs(slopes[1:]))
        starting, stopping = (np.clip(self.least + room - mw[:-1], 0, widths) for room in (self.start_room, self.stop_room))
        for t in self.times:
            segments = [self.model.new(width, self.hours * self.fuel_price[t] * slope) for width, slope in zip(widths, slopes)]
            self.model.require(0, {self.above[t]: 1} | dict.fromkeys(segments, -1), 0)
            for k, segment in enumerate(segments):
                self.cap({segment: 1}, t, widths[k], starting[k], stopping[k])
                if k > 0 and not convex:
                    passed = self.model.new(1, binary=True)
                    self.model.require(0, {segments[k - 1]: 1, passed: -widths[k - 1]}, math.inf)
                    self.model.require(0, {passed: widths[k], segment: -1}, math.inf)
