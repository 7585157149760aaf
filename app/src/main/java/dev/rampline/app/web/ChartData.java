package dev.rampline.app.web;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A run of intervals by column, as the charts take it. Each list is as long as {@code starts}. */
record ChartData(
    int intervalMinutes,
    String emissionUnit,
    List<Long> starts,
    List<Long> froms,
    List<Float> loadMw,
    List<@Nullable Double> heatDemandMwth,
    List<Float> unservedMw,
    List<Float> unservedMwth,
    List<Float> clearingPrice,
    List<Float> price,
    List<@Nullable Float> heatPrice,
    List<Float> cost,
    List<Float> emission,
    List<@Nullable Double> gapPercent,
    List<Column> powerMw,
    List<Column> heatMwth,
    List<Column> buyingPrice,
    List<Column> sellingPrice,
    List<Column> levels,
    List<Column> on,
    List<@Nullable ReserveLevel> reserve,
    List<Marks> marks) {
  /** One unit's values; null where it was not in the system. */
  record Column(Fleet.Member unit, List<@Nullable Float> values) {}

  static ChartData of(Fleet fleet, List<Slice> slices) {
    return new ChartData(
        fleet.intervalMinutes(),
        fleet.emissionUnit(),
        slices.stream().map(Slice::startMillis).toList(),
        slices.stream().map(Slice::fromMillis).toList(),
        slices.stream().map(Slice::loadMw).toList(),
        slices.stream().map(Slice::heatDemandMwth).toList(),
        slices.stream().map(Slice::unservedMw).toList(),
        slices.stream().map(Slice::unservedMwth).toList(),
        slices.stream().map(Slice::clearingPrice).toList(),
        slices.stream().map(Slice::price).toList(),
        slices.stream().map(Slice::heatPrice).toList(),
        slices.stream().map(Slice::cost).toList(),
        slices.stream().map(Slice::emission).toList(),
        slices.stream().map(Slice::gapPercent).toList(),
        columns(fleet, slices, Slice::powerMw),
        columns(fleet, slices, Slice::heatMwth),
        columns(fleet, slices, Slice::buyingPrice),
        columns(fleet, slices, Slice::sellingPrice),
        columns(fleet, slices, Slice::level),
        columns(fleet, slices, Slice::on),
        slices.stream().map(Slice::reserve).toList(),
        slices.stream().map(Slice::marks).toList());
  }

  private static List<Column> columns(
      Fleet fleet, List<Slice> slices, Function<Slice, ValuesByUnit> quantity) {
    Map<String, List<@Nullable Float>> byId = new LinkedHashMap<>();
    for (int t = 0; t < slices.size(); t++) {
      int interval = t;
      quantity
          .apply(slices.get(t))
          .forEach(
              (id, value) ->
                  byId.computeIfAbsent(id, unseen -> blanks(slices.size())).set(interval, value));
    }
    List<Column> columns = new ArrayList<>();
    for (Fleet.Member unit : fleet.members()) {
      List<@Nullable Float> values = byId.remove(unit.id());
      if (values != null) {
        columns.add(new Column(unit, values));
      }
    }
    // What is left ran under an earlier definition of the system.
    byId.forEach(
        (id, values) ->
            columns.add(
                new Column(new Fleet.Member(id, "former", null, null, null, false), values)));
    return columns;
  }

  private static List<@Nullable Float> blanks(int count) {
    return new ArrayList<>(Collections.nCopies(count, null));
  }
}
