package dev.rampline.streams;

import dev.rampline.model.Interval;
import dev.rampline.model.NetworkState;
import java.util.Map;

/** The stored layout of one interval of a plan. All of it is kept, so a restart repeats exactly. */
final class IntervalFormat {
  private IntervalFormat() {}

  static void write(StoredWriter out, Interval interval) {
    out.number(interval.price())
        .optional(interval.heatPrice(), StoredWriter::number)
        .numbers(interval.powerMw())
        .numbers(interval.heatMwth())
        .numbers(interval.discharge())
        .numbers(interval.spill())
        .map(interval.blocksOn(), (to, blocks) -> to.list(blocks, StoredWriter::flag))
        .numbers(interval.volume())
        .numbers(interval.storedMwh())
        .numbers(interval.waterValue())
        .optional(interval.network(), IntervalFormat::writeNetwork)
        .number(interval.unservedMw())
        .number(interval.surplusMw())
        .number(interval.unservedMwth())
        .number(interval.surplusMwth());
  }

  static Interval read(StoredReader in) {
    return Interval.builder()
        .price(in.number())
        .heatPrice(in.optional(StoredReader::number))
        .powerMw(in.numbers())
        .heatMwth(in.numbers())
        .discharge(in.numbers())
        .spill(in.numbers())
        .blocksOn(in.map(id -> id, from -> from.list(StoredReader::flag)))
        .volume(in.numbers())
        .storedMwh(in.numbers())
        .waterValue(in.numbers())
        .network(in.optional(IntervalFormat::readNetwork))
        .unservedMw(in.number())
        .surplusMw(in.number())
        .unservedMwth(in.number())
        .surplusMwth(in.number())
        .build();
  }

  private static void writeNetwork(StoredWriter out, NetworkState network) {
    out.numbers(network.voltagePu())
        .numbers(network.angleDegrees())
        .numbers(network.tapRatio())
        .numbers(network.compensatorMvar())
        .numbers(network.flowMva())
        .numbers(network.nodalPrice())
        .list(network.bindingLimits(), StoredWriter::text);
  }

  private static NetworkState readNetwork(StoredReader in) {
    return new NetworkState(
        byBus(in),
        byBus(in),
        in.numbers(),
        in.numbers(),
        in.numbers(),
        byBus(in),
        in.list(StoredReader::text));
  }

  private static Map<Integer, Double> byBus(StoredReader in) {
    return in.map(Integer::valueOf, StoredReader::number);
  }
}
