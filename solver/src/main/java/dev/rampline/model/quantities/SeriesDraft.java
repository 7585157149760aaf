package dev.rampline.model.quantities;

import static java.util.Objects.requireNonNull;

import dev.rampline.model.Series;
import java.time.Instant;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A series while it is being put together. */
public final class SeriesDraft {
  private final Map<Input, List<Double>> systemWide = new EnumMap<>(Input.class);
  private final Map<Series.Kind, Map<String, List<Double>>> perUnit =
      new EnumMap<>(Series.Kind.class);
  private final Map<Flag, Map<String, List<Boolean>>> flags = new EnumMap<>(Flag.class);
  private @Nullable Instant start;

  public SeriesDraft() {}

  public SeriesDraft(Series from) {
    start = from.start();
    systemWide.putAll(from.systemWide());
    from.perUnit().forEach((kind, byUnit) -> perUnit.put(kind, new LinkedHashMap<>(byUnit)));
    from.flags().forEach((flag, byUnit) -> flags.put(flag, new LinkedHashMap<>(byUnit)));
  }

  public SeriesDraft start(@Nullable Instant value) {
    start = value;
    return this;
  }

  /** The values of an input of the whole system. */
  public SeriesDraft put(Input input, List<Double> values) {
    systemWide.put(input, values);
    return this;
  }

  public SeriesDraft put(Series.Kind kind, String unit, List<Double> values) {
    perUnit.computeIfAbsent(kind, absent -> new LinkedHashMap<>()).put(unit, values);
    return this;
  }

  public SeriesDraft put(Flag flag, String unit, List<Boolean> values) {
    flags.computeIfAbsent(flag, absent -> new LinkedHashMap<>()).put(unit, values);
    return this;
  }

  /** Sets a flag that is usually false in some more intervals. The load must have been put. */
  public SeriesDraft raise(Flag flag, String unit, IntPredicate where) {
    List<Boolean> before = flags.getOrDefault(flag, Map.of()).get(unit);
    return put(
        flag,
        unit,
        IntStream.range(0, requireNonNull(systemWide.get(Input.LOAD)).size())
            .mapToObj(t -> where.test(t) || (before != null && before.get(t)))
            .toList());
  }

  /**
   * A forecast, whose deviations are kept only where they have an effect.
   *
   * @param unit null for an input of the whole system
   */
  public SeriesDraft put(Input input, @Nullable String unit, List<Double> values, List<Double> sd) {
    Series.Kind valueKind = input.valueKind();
    Series.Kind sdKind = input.sdKind();
    if (valueKind == null) {
      return put(input, values);
    }
    put(valueKind, requireNonNull(unit), values);
    return sdKind != null && sd.stream().anyMatch(each -> each > 0) ? put(sdKind, unit, sd) : this;
  }

  /**
   * Each flag of a series that repeats, where {@code positions} gives each interval's place in it.
   */
  public SeriesDraft repeatFlags(@Nullable Series cycle, int[] positions) {
    if (cycle != null) {
      for (Flag flag : Flag.values()) {
        flag.in(cycle)
            .forEach(
                (unit, values) ->
                    put(flag, unit, IntStream.of(positions).mapToObj(values::get).toList()));
      }
    }
    return this;
  }

  public Series build() {
    return new Series(start, systemWide, perUnit, flags);
  }
}
