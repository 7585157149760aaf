package dev.rampline.model;

import dev.rampline.model.internal.Checks;

/**
 * A connection to a wider grid or market, at the prices in its series. Positive power is import.
 *
 * @param importFee money per MWh on top of the import price
 * @param emissionPerMwh of imports; exports earn no credit
 * @param maxReserveMw the most spinning reserve that further imports may stand for
 */
public record GridConnection(
    String id,
    double maxImportMw,
    double maxExportMw,
    double importFee,
    double emissionPerMwh,
    double maxReserveMw)
    implements Unit {
  public GridConnection {
    Checks.id("id", id);
    Checks.notNegative("maxImportMw", maxImportMw);
    Checks.notNegative("maxExportMw", maxExportMw);
    Checks.finite("importFee", importFee);
    Checks.notNegative("emissionPerMwh", emissionPerMwh);
    Checks.notNegative("maxReserveMw", maxReserveMw);
  }

  /** What an imported MWh costs in interval {@code t}, with the fee. Not API. */
  public double buyingPrice(Series series, int t) {
    return series.valueOr(Series.Kind.IMPORT_PRICE, id, t, 0) + importFee;
  }

  /** What an exported MWh earns. Not API. */
  public double sellingPrice(Series series, int t) {
    return series.valueOr(
        Series.Kind.EXPORT_PRICE, id, t, series.valueOr(Series.Kind.IMPORT_PRICE, id, t, 0));
  }

  /** Money per hour, which is negative where it is earned. Not API. */
  public double costAt(Series series, int t, double mw) {
    return mw * (mw > 0 ? buyingPrice(series, t) : sellingPrice(series, t));
  }
}
