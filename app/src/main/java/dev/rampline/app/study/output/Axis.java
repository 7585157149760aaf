package dev.rampline.app.study.output;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** A range that starts and ends on round numbers, {@code step} apart. */
record Axis(long firstTick, long lastTick, double step) {
  private static final int MOST_STEPS = 7;

  /** An axis that holds all the values, with ticks at least {@code finestStep} apart. */
  static Axis covering(DoubleStream values, double finestStep) {
    DoubleSummaryStatistics range = values.summaryStatistics();
    double least = range.getCount() == 0 ? 0 : range.getMin();
    double most = range.getCount() == 0 ? 1 : range.getMax();
    double span = most - least > 1e-9 * Math.abs(most) ? most - least : Math.abs(most) / 100 + 1;
    double wanted = Math.max(finestStep, span / MOST_STEPS);
    double power = Math.pow(10, Math.floor(Math.log10(wanted)));
    double step =
        DoubleStream.of(1, 2, 5)
            .map(m -> m * power)
            .filter(s -> s >= wanted)
            .min()
            .orElse(10 * power);
    long first = (long) Math.floor(least / step);
    return new Axis(first, Math.max(first + 1, (long) Math.ceil(most / step)), step);
  }

  List<Double> ticks() {
    return LongStream.rangeClosed(firstTick, lastTick).mapToObj(tick -> tick * step).toList();
  }

  /** How far along the axis a value lies, from 0 to 1. */
  double share(double value) {
    return (value / step - (double) firstTick) / (double) (lastTick - firstTick);
  }

  String label(double tick) {
    int decimals = Math.max(0, (int) -Math.floor(Math.log10(step) + 1e-9));
    String pattern = "%,." + decimals + "f";
    return String.format(Locale.ROOT, pattern, tick).replace('-', '−');
  }
}
