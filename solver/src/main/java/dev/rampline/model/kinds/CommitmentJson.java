package dev.rampline.model.kinds;

import dev.rampline.model.Commitment;
import dev.rampline.model.internal.JsonInput;
import dev.rampline.model.internal.JsonOutput;

/** The JSON of a generator's commitment. */
final class CommitmentJson {
  private CommitmentJson() {}

  static Commitment read(JsonInput json) {
    json.allow(
        "startCost",
        "coldStarts",
        "minUpHours",
        "minDownHours",
        "startupMw",
        "shutdownMw",
        "initiallyOn",
        "initialHours");
    return new Commitment(
        json.number("startCost", 0),
        json.objects("coldStarts", CommitmentJson::readColdStart),
        json.number("minUpHours", 0),
        json.number("minDownHours", 0),
        json.number("startupMw", Double.POSITIVE_INFINITY),
        json.number("shutdownMw", Double.POSITIVE_INFINITY),
        json.has("initiallyOn") ? json.flag("initiallyOn") : null,
        json.number("initialHours", Double.POSITIVE_INFINITY));
  }

  static JsonOutput write(Commitment commitment) {
    return new JsonOutput()
        .putNonZero("startCost", commitment.startCost())
        .putEach(
            "coldStarts",
            commitment.coldStarts(),
            start ->
                new JsonOutput().put("afterHours", start.afterHours()).put("cost", start.cost()))
        .putNonZero("minUpHours", commitment.minUpHours())
        .putNonZero("minDownHours", commitment.minDownHours())
        .putFinite("startupMw", commitment.startupMw())
        .putFinite("shutdownMw", commitment.shutdownMw())
        .put("initiallyOn", commitment.initiallyOn())
        .putFinite("initialHours", commitment.initialHours());
  }

  private static Commitment.ColdStart readColdStart(JsonInput json) {
    json.allow("afterHours", "cost");
    return new Commitment.ColdStart(json.number("afterHours"), json.number("cost"));
  }
}
