"""A single-bus fleet as a MILP: thermal units, plants forecast in MW, batteries and spinning reserve."""

import math

from committed_unit import CommittedUnit, start_costs
from highs import Json, Model, Sum, Vector


def unsupported(case: Json) -> list[str]:
    """What the case has that the model here leaves out."""
    found = {name for name in ("chp", "boilers", "hydro", "wind", "solar", "losses", "network") if case.get(name)}
    found |= {name for name in ("available", "driving") if case["series"].get(name)}
    found |= {"objective"} if case.get("objective", {"cost": 1}) != {"cost": 1} else set()
    for unit in case.get("thermal", []) + case.get("storage", []):
        found |= {name for name in ("valvePoint", "prohibitedZones", "availability") if unit.get(name)}
        costs = [cost for _, cost in start_costs(unit.get("commitment", {}))]
        found |= {"a start that gets cheaper with time off"} if costs != sorted(costs) else set()
    found |= {"storage without a capacity" for unit in case.get("storage", []) if "capacityMwh" not in unit}
    return sorted(found)


class CommittedFleet:
    """`power` and `reserve` hold each interval's terms by unit id."""

    def __init__(self, case: Json, may_fall_short: bool) -> None:
        self.model, self.series, self.policy = Model(), case["series"], case.get("reserve", {})
        self.hours, self.times = case.get("intervalMinutes", 60) / 60, range(len(self.series["load"]))
        self.holds_reserve = bool(self.series.get("reserve") or self.policy.get("coverLargestUnit"))
        self.thermal = {
            unit["id"]: CommittedUnit(self.model, unit, self.hours, self.by_unit("mustRun", unit), self.holds_reserve)
            for unit in case.get("thermal", [])
        }
        self.power = [{name: unit.power(t) for name, unit in self.thermal.items()} for t in self.times]
        self.reserve = [{name: unit.reserve[t] for name, unit in self.thermal.items()} for t in self.times]
        for plant in case.get("renewables", []):
            self.add_renewable(plant)
        for battery in case.get("storage", []):
            self.add_battery(battery)
        unserved = case.get("unservedCost", 10_000)
        prices = {"unservedMw": unserved, "surplusMw": unserved, "reserveShortMw": self.policy.get("shortfallCost", unserved / 2)}
        most = math.inf if may_fall_short else 0
        self.lack = [{name: self.model.new(most, self.hours * price) for name, price in prices.items()} for _ in self.times]
        for t in self.times:
            self.add_needs(t)

    def by_unit(self, field: str, unit: Json) -> list:
        return self.series.get(field, {}).get(unit["id"], [0] * len(self.times))

    def add_renewable(self, plant: Json) -> None:
        for t, (most, least) in enumerate(zip(self.by_unit("generation", plant), self.by_unit("mustTake", plant))):
            output = self.model.new(most, self.hours * plant.get("directCost", 0))
            self.model.require(min(least, most), {output: 1}, most)
            self.power[t][plant["id"]] = {output: 1}

    def add_battery(self, unit: Json) -> None:
        """No binary keeps it from charging and discharging at once. That seldom pays, and `check` would tell."""
        new, require = self.model.new, self.model.require
        floor, efficiency = unit.get("minMwh", 0), unit.get("dischargeEfficiency", 1)
        earlier: Sum = {}
        for t in self.times:
            given, taken = new(unit["maxMw"], self.hours * unit.get("directCost", 0)), new(-unit["minMw"])
            level, held = new(unit["capacityMwh"]), new(unit.get("maxReserveMw", 0) if self.holds_reserve else 0)
            carried = unit.get("initialMwh", 0) if t == 0 else 0
            flows = {given: self.hours / efficiency, taken: -self.hours * unit.get("chargeEfficiency", 1)}
            require(carried, {level: 1} | flows | earlier, carried)
            require(floor, {level: 1, held: -self.policy.get("sustainHours", 1) / efficiency}, math.inf)
            require(-math.inf, {given: 1, taken: -1, held: 1}, unit["maxMw"])
            earlier = {level: -1}
            self.power[t][unit["id"]], self.reserve[t][unit["id"]] = {given: 1, taken: -1}, held
        require(unit.get("finalMwh", 0), {level: 1}, math.inf)

    def add_needs(self, t: int) -> None:
        load, lack = self.series["load"][t], self.lack[t]
        supply = {variable: factor for terms in self.power[t].values() for variable, factor in terms.items()}
        self.model.require(load, supply | {lack["unservedMw"]: 1, lack["surplusMw"]: -1}, load)
        held: Sum = dict.fromkeys([*self.reserve[t].values(), lack["reserveShortMw"]], 1)
        if self.series.get("reserve"):
            self.model.require(self.series["reserve"][t], held, math.inf)
        for unit in self.thermal.values() if self.policy.get("coverLargestUnit") else []:
            lost = {variable: -factor for variable, factor in unit.power(t).items()}
            self.model.require(0, held | {unit.reserve[t]: 0} | lost, math.inf)

    def schedule(self, x: Vector) -> Json:
        """A solution as a schedule file."""
        return {"intervals": [
            {
                "powerMw": {name: sum(x[j] * a for j, a in terms.items()) for name, terms in self.power[t].items()},
                "on": {name: bool(x[unit.on[t]] > 0.5) for name, unit in self.thermal.items() if unit.switches},
                "reserveMw": {name: max(0, x[j]) for name, j in self.reserve[t].items()},
            } | {name: max(0, x[j]) for name, j in self.lack[t].items()}
            for t in self.times
        ]}
