package dev.rampline.model.kinds;

import dev.rampline.model.BadInputException;
import dev.rampline.model.Hydro;
import dev.rampline.model.internal.JsonInput;
import dev.rampline.model.internal.JsonOutput;
import dev.rampline.model.internal.Words;

/** The JSON of hydro plants. */
final class HydroJson {
  private HydroJson() {}

  static Hydro read(JsonInput json) {
    json.allow(
        "id",
        "minMw",
        "maxMw",
        "minVolume",
        "maxVolume",
        "initialVolume",
        "finalVolume",
        "minDischarge",
        "maxDischarge",
        "maxSpill",
        "output",
        "head",
        "downstream",
        "delayHours",
        "priorRelease",
        "maxReserveMw",
        "finalValue");
    return new Hydro(
        json.text("id"),
        json.number("minMw"),
        json.number("maxMw"),
        json.number("minVolume"),
        json.number("maxVolume"),
        json.number("initialVolume"),
        json.numberOrNull("finalVolume"),
        json.number("minDischarge"),
        json.number("maxDischarge"),
        json.number("maxSpill", 0),
        json.object("output", HydroJson::readOutput),
        readHead(json.text("head", "start")),
        json.textOrNull("downstream"),
        json.number("delayHours", 0),
        json.numbers("priorRelease"),
        UnitExtras.NONE
            .withMaxReserveMw(json.number("maxReserveMw", 0))
            .withFinalValue(json.number("finalValue", 0)));
  }

  static JsonOutput write(Hydro unit) {
    return new JsonOutput()
        .put("id", unit.id())
        .put("minMw", unit.minMw())
        .put("maxMw", unit.maxMw())
        .put("minVolume", unit.minVolume())
        .put("maxVolume", unit.maxVolume())
        .put("initialVolume", unit.initialVolume())
        .put("finalVolume", unit.finalVolume())
        .put("minDischarge", unit.minDischarge())
        .put("maxDischarge", unit.maxDischarge())
        .putNonZero("maxSpill", unit.maxSpill())
        .put("output", write(unit.output()))
        .put("head", unit.head() == Hydro.Head.END ? "end" : null)
        .put("downstream", unit.downstream())
        .putNonZero("delayHours", unit.delayHours())
        .putAny("priorRelease", unit.priorRelease())
        .putNonZero("maxReserveMw", unit.maxReserveMw())
        .putNonZero("finalValue", unit.finalValue());
  }

  private static JsonOutput write(Hydro.Output output) {
    return new JsonOutput()
        .putNonZero("volumeSquared", output.volumeSquared())
        .putNonZero("dischargeSquared", output.dischargeSquared())
        .putNonZero("volumeDischarge", output.volumeDischarge())
        .putNonZero("volume", output.volume())
        .putNonZero("discharge", output.discharge())
        .putNonZero("constant", output.constant());
  }

  private static Hydro.Output readOutput(JsonInput json) {
    json.allow(
        "volumeSquared", "dischargeSquared", "volumeDischarge", "volume", "discharge", "constant");
    return new Hydro.Output(
        json.coefficient("volumeSquared"),
        json.coefficient("dischargeSquared"),
        json.coefficient("volumeDischarge"),
        json.coefficient("volume"),
        json.coefficient("discharge"),
        json.coefficient("constant"));
  }

  private static Hydro.Head readHead(String head) {
    return switch (head) {
      case "start" -> Hydro.Head.START;
      case "end" -> Hydro.Head.END;
      default ->
          throw new BadInputException(
              "head must be \"start\" or \"end\", not " + Words.quoted(head));
    };
  }
}
