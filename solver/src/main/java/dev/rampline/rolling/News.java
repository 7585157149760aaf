package dev.rampline.rolling;

import java.time.Instant;

/** Something a running system is told. */
public sealed interface News permits ForecastIssue, UnitReport {
  /** When it became known, which sets the first round that may use it. */
  Instant time();
}
