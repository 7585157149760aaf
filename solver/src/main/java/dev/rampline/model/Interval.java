package dev.rampline.model;

import static java.util.Objects.requireNonNull;

import dev.rampline.model.quantities.Attribute;
import dev.rampline.model.quantities.Figure;
import dev.rampline.model.quantities.IntervalDraft;
import dev.rampline.model.quantities.Outputs;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The decisions for one interval, and what follows from them. Maps go by unit id.
 *
 * @param outputs not API; the methods below give each of them
 */
public record Interval(Outputs outputs, @Nullable NetworkState network) {
  /** An interval from its values. {@link #builder} is easier, and takes every output. */
  public Interval(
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
    this(
        new IntervalDraft()
            .set(Figure.PRICE, price)
            .set(Figure.HEAT_PRICE, heatPrice)
            .set(Attribute.POWER_MW, powerMw)
            .set(Attribute.HEAT_MWTH, heatMwth)
            .set(Attribute.DISCHARGE, discharge)
            .set(Attribute.SPILL, spill)
            .set(Attribute.BLOCKS_ON, blocksOn)
            .set(Attribute.VOLUME, volume)
            .set(Attribute.STORED_MWH, storedMwh)
            .set(Attribute.WATER_VALUE, waterValue)
            .set(Figure.UNSERVED_MW, unservedMw)
            .set(Figure.SURPLUS_MW, surplusMw)
            .set(Figure.UNSERVED_MWTH, unservedMwth)
            .set(Figure.SURPLUS_MWTH, surplusMwth)
            .outputs(),
        network);
  }

  /**
   * The convex-hull price per MWh: the multiplier of the power balance that gives the best lower
   * bound. On a convex case it is a marginal price. Where none was given, it is {@link #price}.
   */
  public double clearingPrice() {
    return requireNonNull(outputs.get(Figure.CLEARING_PRICE));
  }

  /** The change of the objective per MWh of extra load, with every discrete choice held fixed. */
  public double price() {
    return requireNonNull(outputs.get(Figure.PRICE));
  }

  /** The change of the objective per MWth·h of extra heat demand. */
  public @Nullable Double heatPrice() {
    return outputs.get(Figure.HEAT_PRICE);
  }

  public Map<String, Double> powerMw() {
    return outputs.get(Attribute.POWER_MW);
  }

  public Map<String, Double> heatMwth() {
    return outputs.get(Attribute.HEAT_MWTH);
  }

  public Map<String, Double> discharge() {
    return outputs.get(Attribute.DISCHARGE);
  }

  public Map<String, Double> spill() {
    return outputs.get(Attribute.SPILL);
  }

  public Map<String, List<Boolean>> blocksOn() {
    return outputs.get(Attribute.BLOCKS_ON);
  }

  /** For each unit with commitment. */
  public Map<String, Boolean> on() {
    return outputs.get(Attribute.ON);
  }

  /** The spinning reserve that each unit holds; one that holds none may be left out. */
  public Map<String, Double> reserveMw() {
    return outputs.get(Attribute.RESERVE_MW);
  }

  /** Each reservoir at the interval's end. */
  public Map<String, Double> volume() {
    return outputs.get(Attribute.VOLUME);
  }

  /** Each battery or fleet at the interval's end. */
  public Map<String, Double> storedMwh() {
    return outputs.get(Attribute.STORED_MWH);
  }

  /** The fall of the objective per unit of extra water in a reservoir. */
  public Map<String, Double> waterValue() {
    return outputs.get(Attribute.WATER_VALUE);
  }

  public double unservedMw() {
    return requireNonNull(outputs.get(Figure.UNSERVED_MW));
  }

  public double surplusMw() {
    return requireNonNull(outputs.get(Figure.SURPLUS_MW));
  }

  public double unservedMwth() {
    return requireNonNull(outputs.get(Figure.UNSERVED_MWTH));
  }

  public double surplusMwth() {
    return requireNonNull(outputs.get(Figure.SURPLUS_MWTH));
  }

  /** The spinning reserve that is needed and not held. */
  public double reserveShortMw() {
    return requireNonNull(outputs.get(Figure.RESERVE_SHORT_MW));
  }

  /** The price of reserve per MW and hour; null if none is needed. */
  public @Nullable Double reservePrice() {
    return outputs.get(Figure.RESERVE_PRICE);
  }

  public static Builder builder() {
    return new Builder(new IntervalDraft());
  }

  public Builder toBuilder() {
    return new Builder(new IntervalDraft(this));
  }

  /** Builds an interval; what is not set is empty or 0, but the clearing price is the price. */
  public static final class Builder {
    private final IntervalDraft draft;

    private Builder(IntervalDraft draft) {
      this.draft = draft;
    }

    public Builder price(double value) {
      draft.set(Figure.PRICE, value);
      return this;
    }

    public Builder clearingPrice(double value) {
      draft.set(Figure.CLEARING_PRICE, value);
      return this;
    }

    public Builder heatPrice(@Nullable Double value) {
      draft.set(Figure.HEAT_PRICE, value);
      return this;
    }

    public Builder powerMw(Map<String, Double> value) {
      draft.set(Attribute.POWER_MW, value);
      return this;
    }

    public Builder heatMwth(Map<String, Double> value) {
      draft.set(Attribute.HEAT_MWTH, value);
      return this;
    }

    public Builder discharge(Map<String, Double> value) {
      draft.set(Attribute.DISCHARGE, value);
      return this;
    }

    public Builder spill(Map<String, Double> value) {
      draft.set(Attribute.SPILL, value);
      return this;
    }

    public Builder blocksOn(Map<String, List<Boolean>> value) {
      draft.set(Attribute.BLOCKS_ON, value);
      return this;
    }

    public Builder volume(Map<String, Double> value) {
      draft.set(Attribute.VOLUME, value);
      return this;
    }

    public Builder storedMwh(Map<String, Double> value) {
      draft.set(Attribute.STORED_MWH, value);
      return this;
    }

    public Builder waterValue(Map<String, Double> value) {
      draft.set(Attribute.WATER_VALUE, value);
      return this;
    }

    public Builder unservedMw(double value) {
      draft.set(Figure.UNSERVED_MW, value);
      return this;
    }

    public Builder surplusMw(double value) {
      draft.set(Figure.SURPLUS_MW, value);
      return this;
    }

    public Builder unservedMwth(double value) {
      draft.set(Figure.UNSERVED_MWTH, value);
      return this;
    }

    public Builder surplusMwth(double value) {
      draft.set(Figure.SURPLUS_MWTH, value);
      return this;
    }

    public Builder on(Map<String, Boolean> value) {
      draft.set(Attribute.ON, value);
      return this;
    }

    public Builder reserveMw(Map<String, Double> value) {
      draft.set(Attribute.RESERVE_MW, value);
      return this;
    }

    public Builder reserveShortMw(double value) {
      draft.set(Figure.RESERVE_SHORT_MW, value);
      return this;
    }

    public Builder reservePrice(@Nullable Double value) {
      draft.set(Figure.RESERVE_PRICE, value);
      return this;
    }

    public Builder network(@Nullable NetworkState value) {
      draft.network(value);
      return this;
    }

    public Interval build() {
      return draft.build();
    }
  }
}
