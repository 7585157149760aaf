package dev.rampline.streams.store;

import dev.rampline.model.Interval;
import dev.rampline.model.NetworkState;
import dev.rampline.model.quantities.Attribute;
import dev.rampline.model.quantities.Figure;
import dev.rampline.model.quantities.IntervalDraft;
import dev.rampline.streams.store.avro.StoredNetwork;
import dev.rampline.streams.store.avro.StoredPlan;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A plan as stored columns, and back. All of it is kept, so a restart repeats exactly. */
final class PlanMapping {
  private PlanMapping() {}

  static StoredPlan toAvro(List<Interval> plan) {
    Map<String, List<@Nullable Double>> figures = new HashMap<>();
    for (Figure figure : Figure.ALL) {
      List<@Nullable Double> column = each(plan, interval -> interval.outputs().get(figure));
      if (!column.equals(each(plan, interval -> figure.ifNotGiven(interval.outputs()::get)))) {
        figures.put(figure.field(), column);
      }
    }
    Map<String, Map<String, List<@Nullable Object>>> attributes = new HashMap<>();
    for (Attribute<?> attribute : Attribute.ALL) {
      Map<String, List<@Nullable Object>> byUnit =
          columns(plan, interval -> interval.outputs().get(attribute));
      if (!byUnit.isEmpty()) {
        attributes.put(attribute.field(), byUnit);
      }
    }
    boolean hasNetwork = plan.stream().anyMatch(interval -> interval.network() != null);
    return StoredPlan.newBuilder()
        .setLength(plan.size())
        .setFigures(figures)
        .setAttributes(attributes)
        .setNetwork(hasNetwork ? storedNetwork(plan) : null)
        .build();
  }

  static List<Interval> fromAvro(StoredPlan stored) {
    Map<Figure, List<Double>> figures =
        StoredNames.byDeclaration(stored.getFigures(), Figure.ALL, Figure::field);
    Map<Attribute<?>, Map<String, List<Object>>> attributes =
        StoredNames.byDeclaration(stored.getAttributes(), Attribute.ALL, Attribute::field);
    StoredNetwork network = stored.getNetwork();
    return IntStream.range(0, stored.getLength())
        .mapToObj(
            t -> {
              IntervalDraft interval =
                  new IntervalDraft().network(network == null ? null : network(network, t));
              figures.forEach((figure, column) -> interval.set(figure, column.get(t)));
              attributes.forEach(
                  (attribute, columns) ->
                      interval.setUnchecked(attribute, row(columns, t, id -> id)));
              return interval.build();
            })
        .toList();
  }

  private static StoredNetwork storedNetwork(List<Interval> plan) {
    return StoredNetwork.newBuilder()
        .setVoltagePu(networkColumns(plan, NetworkState::voltagePu))
        .setAngleDegrees(networkColumns(plan, NetworkState::angleDegrees))
        .setTapRatio(networkColumns(plan, NetworkState::tapRatio))
        .setCompensatorMvar(networkColumns(plan, NetworkState::compensatorMvar))
        .setFlowMva(networkColumns(plan, NetworkState::flowMva))
        .setNodalPrice(networkColumns(plan, NetworkState::nodalPrice))
        .setBindingLimits(
            each(
                plan,
                interval -> interval.network() == null ? null : interval.network().bindingLimits()))
        .build();
  }

  private static @Nullable NetworkState network(StoredNetwork stored, int t) {
    List<String> bindingLimits = stored.getBindingLimits().get(t);
    if (bindingLimits == null) {
      return null;
    }
    return new NetworkState(
        row(stored.getVoltagePu(), t, Integer::valueOf),
        row(stored.getAngleDegrees(), t, Integer::valueOf),
        row(stored.getTapRatio(), t, id -> id),
        row(stored.getCompensatorMvar(), t, id -> id),
        row(stored.getFlowMva(), t, id -> id),
        row(stored.getNodalPrice(), t, Integer::valueOf),
        bindingLimits);
  }

  private static Map<String, List<@Nullable Double>> networkColumns(
      List<Interval> plan, Function<NetworkState, Map<?, Double>> values) {
    return columns(
        plan, interval -> interval.network() == null ? Map.of() : values.apply(interval.network()));
  }

  /** For each id, its value in each interval. */
  private static <V> Map<String, List<@Nullable V>> columns(
      List<Interval> plan, Function<Interval, Map<?, ? extends V>> values) {
    Map<String, List<@Nullable V>> columns = new HashMap<>();
    for (int t = 0; t < plan.size(); t++) {
      for (Map.Entry<?, ? extends V> cell : values.apply(plan.get(t)).entrySet()) {
        columns
            .computeIfAbsent(
                cell.getKey().toString(),
                id -> new ArrayList<>(Collections.nCopies(plan.size(), null)))
            .set(t, cell.getValue());
      }
    }
    return columns;
  }

  private static <K, V> Map<K, V> row(
      Map<String, List<V>> columns, int t, Function<String, K> key) {
    Map<K, V> row = new HashMap<>();
    columns.forEach(
        (id, column) -> {
          if (column.get(t) != null) {
            row.put(key.apply(id), column.get(t));
          }
        });
    return row;
  }

  private static <V> List<@Nullable V> each(
      List<Interval> plan, Function<Interval, @Nullable V> value) {
    List<@Nullable V> values = new ArrayList<>(plan.size());
    plan.forEach(interval -> values.add(value.apply(interval)));
    return values;
  }
}
