package dev.rampline.app.web;

import dev.rampline.schemas.Rejection;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** A rejection without its payload, and when it was published, in epoch milliseconds. */
record Refusal(long time, String topic, int partition, long offset, String reason) {
  private static final int KEPT = 10;
  private static final int LONGEST_REASON = 500;

  static Refusal of(Rejection rejection, Instant time) {
    String reason = rejection.getReason();
    return new Refusal(
        time.toEpochMilli(),
        rejection.getTopic(),
        rejection.getPartition(),
        rejection.getOffset(),
        reason.length() > LONGEST_REASON ? reason.substring(0, LONGEST_REASON) + "…" : reason);
  }

  boolean failsARoundAfter(long earlier) {
    return partition < 0 && time > earlier;
  }

  /** The newest few of this one and those others, newest first. */
  List<Refusal> addedTo(List<Refusal> others) {
    return Stream.concat(Stream.of(this), others.stream())
        .sorted((a, b) -> Long.compare(b.time, a.time))
        .limit(KEPT)
        .toList();
  }
}
