"""A single-bus fleet as a MILP: every kind of unit whose rules are linear, with spinning reserve and budgets."""

import math

from committed_unit import CommittedUnit, by_unit, start_costs
from highs import Json, Model, Sum, Vector


def unsupported(case: Json) -> list[str]:
    """What the case has that the model here leaves out. A CHP region is taken to be convex; `check` would tell."""
    found = {name for name in ("hydro", "wind", "solar", "losses", "network") if case.get(name)}
    found |= {"objective"} if case.get("objective", {"cost": 1}) != {"cost": 1} else set()
    for unit in case.get("thermal", []) + case.get("chp", []) + case.get("storage", []):
        found |= {name for name in ("valvePoint", "prohibitedZones", "availability") if unit.get(name)}
        costs = [cost for _, cost in start_costs(unit.get("commitment", {}))]
        found |= {"a start that gets cheaper with time off"} if costs != sorted(costs) else set()
    for unit in case.get("thermal", []) + case.get("chp", []) + case.get("boilers", []):
        always_on = "commitment" not in unit and not all(by_unit(case["series"], "available", unit, True))
        found |= {"an outage of a unit without commitment"} if always_on else set()
        curved = {"quadratic", "expScale"} & set(unit.get("emission", {})) if case.get("budgets") else set()
        found |= {"a curved emission under a budget"} if curved else set()
    for unit in case.get("chp", []) + case.get("boilers", []):
        found |= {"a curved cost of heat"} if {"quadratic", "powerSquared", "heatSquared", "powerHeat"} & set(unit["cost"]) else set()
    found |= {"storage without a capacity" for unit in case.get("storage", []) if "capacityMwh" not in unit}
    return sorted(found)


def scaled(factor: float, terms: Sum) -> Sum:
    return {variable: factor * each for variable, each in terms.items()}


def total(sums: list[Sum]) -> Sum:
    added: Sum = {}
    for terms in sums:
        for variable, factor in terms.items():
            added[variable] = added.get(variable, 0) + factor
    return added


class CommittedFleet:
    """`power`, `heat` and `reserve` hold each interval's terms by unit id, and `used` what budgets count per hour."""

    def __init__(self, case: Json, may_fall_short: bool) -> None:
        self.model, self.series, self.policy = Model(), case["series"], case.get("reserve", {})
        self.hours, self.times = case.get("intervalMinutes", 60) / 60, range(len(self.series["load"]))
        self.holds_reserve = bool(self.series.get("reserve") or self.policy.get("coverLargestUnit"))
        self.generators: dict[str, CommittedUnit] = {}
        self.power: list[dict[str, Sum]] = [{} for _ in self.times]
        self.heat: list[dict[str, Sum]] = [{} for _ in self.times]
        self.reserve: list[dict[str, int]] = [{} for _ in self.times]
        self.used: dict[str, list[tuple[str, Sum]]] = {"energy": [], "emission": []}
        for kind, add in {
            "thermal": self.add_generator, "chp": self.add_chp, "boilers": self.add_boiler, "renewables": self.add_renewable,
            "storage": self.add_battery, "connections": self.add_connection, "heatPumps": self.add_heat_pump,
            "heatStores": self.add_heat_store,
        }.items():
            for unit in case.get(kind, []):
                add(unit)
        unserved = case.get("unservedCost", 10_000)
        prices = dict.fromkeys(("unservedMw", "surplusMw", "unservedMwth", "surplusMwth"), unserved)
        prices["reserveShortMw"] = self.policy.get("shortfallCost", unserved / 2)
        most = math.inf if may_fall_short else 0
        self.lack = [{name: self.model.new(most, self.hours * price) for name, price in prices.items()} for _ in self.times]
        for t in self.times:
            self.add_needs(t)
        for budget in case.get("budgets", []):
            counted = [terms for name, terms in self.used[budget["of"]] if name in budget.get("units", [name])]
            self.model.require(-math.inf, scaled(self.hours, total(counted)), budget["max"])

    def given(self, field: str, unit: Json, t: int, usual: float = 0) -> float:
        return by_unit(self.series, field, unit, usual)[t]

    def flow(self, unit: Json, t: int, most: float, per_mwh: float = 0) -> int:
        return self.model.new(most * self.given("available", unit, t, True), self.hours * per_mwh)

    def add_generator(self, unit: Json) -> CommittedUnit:
        name, emission = unit["id"], unit.get("emission", {})
        generator = self.generators[name] = CommittedUnit(self.model, unit, self.hours, self.series, self.holds_reserve)
        for t in self.times:
            self.power[t][name], self.reserve[t][name] = generator.power(t), generator.reserve[t]
            self.used["energy"].append((name, generator.power(t)))
            emitted = [scaled(emission.get("linear", 0), generator.power(t)), {generator.on[t]: emission.get("constant", 0)}]
            self.used["emission"].append((name, total(emitted)))
        return generator

    def add_chp(self, unit: Json) -> None:
        """A generator that costs nothing, whose output is a mix of the region's corners, which do."""
        powers, cost = [mw for mw, _ in unit["region"]], unit["cost"]
        generator = self.add_generator({"maxReserveMw": 0} | unit | {"minMw": min(powers), "maxMw": max(powers), "cost": {}})
        for t in self.times:
            price = self.hours * self.given("fuelPrice", unit, t, 1)
            corners = {
                self.model.new(1, price * (cost.get("constant", 0) + cost.get("power", 0) * mw + cost.get("heat", 0) * mwth)): (mw, mwth)
                for mw, mwth in unit["region"]
            }
            self.model.require(0, dict.fromkeys(corners, 1) | {generator.on[t]: -1}, 0)
            self.model.require(0, {weight: -mw for weight, (mw, _) in corners.items()} | generator.power(t), 0)
            self.heat[t][unit["id"]] = {weight: mwth for weight, (_, mwth) in corners.items()}

    def add_boiler(self, unit: Json) -> None:
        for t in self.times:
            heat = self.flow(unit, t, unit["maxMwth"], self.given("fuelPrice", unit, t, 1) * unit["cost"].get("linear", 0))
            self.model.require(unit["minMwth"], {heat: 1}, math.inf)
            self.heat[t][unit["id"]] = {heat: 1}

    def add_heat_pump(self, unit: Json) -> None:
        for t in self.times:
            heat = self.flow(unit, t, unit["maxMwth"])
            self.heat[t][unit["id"]], self.power[t][unit["id"]] = {heat: 1}, {heat: -1 / unit["cop"]}

    def add_renewable(self, plant: Json) -> None:
        for t in self.times:
            output = self.flow(plant, t, self.given("generation", plant, t), plant.get("directCost", 0))
            self.model.require(min(self.given("mustTake", plant, t), self.model.upper[output]), {output: 1}, math.inf)
            self.power[t][plant["id"]] = {output: 1}
            self.used["energy"].append((plant["id"], {output: 1}))

    def add_two_ways(self, unit: Json, t: int, given: int, taken: int, one_at_a_time: bool) -> None:
        most_given, most_taken = self.model.upper[given], self.model.upper[taken]
        if one_at_a_time and most_given and most_taken:
            giving = self.model.new(1, binary=True)
            self.model.require(-math.inf, {given: 1, giving: -most_given}, 0)
            self.model.require(-math.inf, {taken: 1, giving: most_taken}, most_taken)
        held = self.flow(unit, t, unit.get("maxReserveMw", 0) if self.holds_reserve else 0)
        self.model.require(-math.inf, {given: 1, taken: -1, held: 1}, most_given)
        self.power[t][unit["id"]], self.reserve[t][unit["id"]] = {given: 1, taken: -1}, held
        self.used["energy"].append((unit["id"], {given: 1}))

    def add_connection(self, unit: Json) -> None:
        for t in self.times:
            price = self.given("importPrice", unit, t)
            buying, selling = price + unit.get("importFee", 0), self.given("exportPrice", unit, t, price)
            bought, sold = self.flow(unit, t, unit["maxImportMw"], buying), self.flow(unit, t, unit.get("maxExportMw", 0), -selling)
            self.add_two_ways(unit, t, bought, sold, selling > buying)
            self.used["emission"].append((unit["id"], {bought: unit.get("emissionPerMwh", 0)}))

    def add_levels(self, unit: Json, drains: list[Sum]) -> list[int]:
        kept, levels = (1 - unit.get("lossPerHour", 0)) ** self.hours, [self.model.new(unit["capacityMwh"]) for _ in self.times]
        for t in self.times:
            arriving = (kept * unit.get("initialMwh", 0) if t == 0 else 0) - self.hours * self.given("driving", unit, t)
            self.model.require(arriving, {levels[t]: 1} | scaled(self.hours, drains[t]) | ({levels[t - 1]: -kept} if t else {}), arriving)
            self.model.require(unit.get("minMwh", 0), {levels[t]: 1}, math.inf)
        self.model.require(unit.get("finalMwh", 0), {levels[-1]: 1}, math.inf)
        self.model.cost[levels[-1]] = -unit.get("finalValue", 0)
        return levels

    def add_battery(self, unit: Json) -> None:
        """Only where there is a market does a binary keep it from going both ways. Elsewhere that seldom pays."""
        out_share, in_share = unit.get("dischargeEfficiency", 1), unit.get("chargeEfficiency", 1)
        drains = []
        for t in self.times:
            given, taken = self.flow(unit, t, unit["maxMw"], unit.get("directCost", 0)), self.flow(unit, t, -unit["minMw"])
            self.add_two_ways(unit, t, given, taken, "importPrice" in self.series and out_share * in_share < 1)
            drains.append({given: 1 / out_share, taken: -in_share})
        for t, level in enumerate(self.add_levels(unit, drains)):
            backed = {level: 1, self.reserve[t][unit["id"]]: -self.policy.get("sustainHours", 1) / out_share}
            self.model.require(unit.get("minMwh", 0), backed, math.inf)

    def add_heat_store(self, unit: Json) -> None:
        for t in self.times:
            self.heat[t][unit["id"]] = {self.flow(unit, t, unit["maxMwth"]): 1, self.flow(unit, t, -unit["minMwth"]): -1}
        self.add_levels(unit, [self.heat[t][unit["id"]] for t in self.times])

    def add_needs(self, t: int) -> None:
        lack = self.lack[t]
        for made, demand, measure in ((self.power, "load", "Mw"), (self.heat, "heatDemand", "Mwth")):
            if self.series.get(demand):
                supply = total(list(made[t].values())) | {lack["unserved" + measure]: 1, lack["surplus" + measure]: -1}
                self.model.require(self.series[demand][t], supply, self.series[demand][t])
        held: Sum = dict.fromkeys([*self.reserve[t].values(), lack["reserveShortMw"]], 1)
        if self.series.get("reserve"):
            self.model.require(self.series["reserve"][t], held, math.inf)
        for unit in self.generators.values() if self.policy.get("coverLargestUnit") else []:
            self.model.require(0, held | {unit.reserve[t]: 0} | scaled(-1, unit.power(t)), math.inf)

    def schedule(self, x: Vector) -> Json:
        """A solution as a schedule file."""
        def values(by_id: dict[str, Sum]) -> dict[str, float]:
            return {name: sum(x[j] * a for j, a in terms.items()) for name, terms in by_id.items()}

        return {"intervals": [
            {
                "powerMw": values(self.power[t]),
                "heatMwth": values(self.heat[t]),
                "on": {name: bool(x[unit.on[t]] > 0.5) for name, unit in self.generators.items() if unit.switches},
                "reserveMw": {name: max(0, x[j]) for name, j in self.reserve[t].items()},
            } | {name: max(0, x[j]) for name, j in self.lack[t].items()}
            for t in self.times
        ]}
