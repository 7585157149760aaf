package dev.rampline.model;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The decisions for one interval, and what follows from them. Maps go by unit id.
 *
 * @param price the change of the objective per MWh of extra load
 * @param heatPrice the same per MWth·h of extra heat demand
 * @param volume each reservoir at the interval's end
 * @param storedMwh each battery or fleet at the interval's end
 * @param waterValue the fall of the objective per unit of extra water in a reservoir
 */
public record Interval(
    double price,
    @Nullable Double heatPrice,
    Map<String, Double> powerMw,
    Map<String, Double> heatMwth,
    Map<String, Double> discharge,
    Map<String, Double> spill,
    Map<String, List<Boolean>> blocksOn,
    Map<String, Double> volume,
    Map<String, Double> storedMwh,
    Map<String, Double> waterValue,
    @Nullable NetworkState network,
    double unservedMw,
    double surplusMw,
    double unservedMwth,
    double surplusMwth) {
  public Interval {
    powerMw = Frozen.map(powerMw);
    heatMwth = Frozen.map(heatMwth);
    discharge = Frozen.map(discharge);
    spill = Frozen.map(spill);
    blocksOn = Frozen.map(blocksOn, (unit, flags) -> List.copyOf(flags));
    volume = Frozen.map(volume);
    storedMwh = Frozen.map(storedMwh);
    waterValue = Frozen.map(waterValue);
  }

  public static Builder builder() {
    return new Builder();
  }

  public Builder toBuilder() {
    return builder()
        .price(price)
        .heatPrice(heatPrice)
        .powerMw(powerMw)
        .heatMwth(heatMwth)
        .discharge(discharge)
        .spill(spill)
        .blocksOn(blocksOn)
        .volume(volume)
        .storedMwh(storedMwh)
        .waterValue(waterValue)
        .network(network)
        .unservedMw(unservedMw)
        .surplusMw(surplusMw)
        .unservedMwth(unservedMwth)
        .surplusMwth(surplusMwth);
  }

  /** Builds an interval; what is not set is empty or 0. */
  public static final class Builder {
    private double price;
    private @Nullable Double heatPrice;
    private Map<String, Double> powerMw = Map.of();
    private Map<String, Double> heatMwth = Map.of();
    private Map<String, Double> discharge = Map.of();
    private Map<String, Double> spill = Map.of();
    private Map<String, List<Boolean>> blocksOn = Map.of();
    private Map<String, Double> volume = Map.of();
    private Map<String, Double> storedMwh = Map.of();
    private Map<String, Double> waterValue = Map.of();
    private @Nullable NetworkState network;
    private double unservedMw;
    private double surplusMw;
    private double unservedMwth;
    private double surplusMwth;

    private Builder() {}

    public Builder price(double value) {
      price = value;
      return this;
    }

    public Builder heatPrice(@Nullable Double value) {
      heatPrice = value;
      return this;
    }

    public Builder powerMw(Map<String, Double> value) {
      powerMw = value;
      return this;
    }

    public Builder heatMwth(Map<String, Double> value) {
      heatMwth = value;
      return this;
    }

    public Builder discharge(Map<String, Double> value) {
      discharge = value;
      return this;
    }

    public Builder spill(Map<String, Double> value) {
      spill = value;
      return this;
    }

    public Builder blocksOn(Map<String, List<Boolean>> value) {
      blocksOn = value;
      return this;
    }

    public Builder volume(Map<String, Double> value) {
      volume = value;
      return this;
    }

    public Builder storedMwh(Map<String, Double> value) {
      storedMwh = value;
      return this;
    }

    public Builder waterValue(Map<String, Double> value) {
      waterValue = value;
      return this;
    }

    public Builder network(@Nullable NetworkState value) {
      network = value;
      return this;
    }

    public Builder unservedMw(double value) {
      unservedMw = value;
      return this;
    }

    public Builder surplusMw(double value) {
      surplusMw = value;
      return this;
    }

    public Builder unservedMwth(double value) {
      unservedMwth = value;
      return this;
    }

    public Builder surplusMwth(double value) {
      surplusMwth = value;
      return this;
    }

    public Interval build() {
      return new Interval(
          price,
          heatPrice,
          powerMw,
          heatMwth,
          discharge,
          spill,
          blocksOn,
          volume,
          storedMwh,
          waterValue,
          network,
          unservedMw,
          surplusMw,
          unservedMwth,
          surplusMwth);
    }
  }
}
