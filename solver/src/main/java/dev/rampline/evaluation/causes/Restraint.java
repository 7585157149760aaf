package dev.rampline.evaluation.causes;

import dev.rampline.model.internal.Words;
import java.util.List;

/** What can keep supply from meeting demand, in the order in which they are told. Not API. */
public enum Restraint {
  DEAR(
      "dearer than unservedCost",
      "more from %s costs more than unservedCost",
      "more from %s costs more than unservedCost"),
  FLEET("fleet too small"),
  MINIMUM_OUTPUT("minimum outputs"),
  NETWORK("network limits"),
  OUT_OF_SERVICE("out of service", "%s is out of service", "%s are out of service"),
  DERATE("derate", "%s is derated", "%s are derated"),
  TIME_OFF(
      "minimum time off",
      "%s is held off by its minimum time off",
      "%s are held off by their minimum times off"),
  TIME_ON(
      "minimum time on",
      "%s is held on by its minimum time on",
      "%s are held on by their minimum times on"),
  START("start limits", "%s is at its limit for a start", "%s are at their limits for a start"),
  STOP(
      "stop limits",
      "%s is held by its limit for a stop",
      "%s are held by their limits for a stop"),
  /** It could have been started, but at a cost or with a minimum output that weighed more. */
  LEFT_OFF("left off", "%s is left off", "%s are left off"),
  KEPT_ON("kept on", "%s is kept on at its minimum", "%s are kept on at their minimum"),
  RAMP("ramp limits", "%s is at its ramp limit", "%s are at their ramp limits"),
  RAMP_AHEAD(
      "ramp limits",
      "%s is held by the ramp to its next output",
      "%s are held by the ramps to their next outputs"),
  ZONE(
      "prohibited zone",
      "%s is at the edge of a prohibited zone",
      "%s are at the edges of prohibited zones"),
  REGION(
      "heat and power tied",
      "%s is at the edge of its region of heat and power",
      "%s are at the edges of their regions of heat and power"),
  HEAT_NEEDED(
      "heat needed",
      "%s takes power to meet the heat demand",
      "%s take power to meet the heat demand"),
  HEAT_UNWANTED("no use for heat", "%s has no use for more heat", "%s have no use for more heat"),
  POWER_SHORT(
      "power short",
      "%s has no power to spare for more heat",
      "%s have no power to spare for more heat"),
  EMPTY("store runs empty", "%s runs empty", "%s run empty"),
  FULL("store full", "%s is full", "%s are full"),
  FINAL_TARGET(
      "final target",
      "%s is held back by its final target",
      "%s are held back by their final targets"),
  NEEDED_LATER(
      "store runs empty",
      "%s has none to spare, as it runs empty later",
      "%s have none to spare, as they run empty later"),
  DOWNSTREAM(
      "reservoir downstream",
      "%s is held back by a reservoir downstream that can take no more",
      "%s are held back by reservoirs downstream that can take no more"),
  HEAD(
      "head kept",
      "%s keeps its head up for the shortage still to come",
      "%s keep their heads up for the shortage still to come"),
  WIND("wind short", "%s is short of wind", "%s are short of wind"),
  SUN("sun short", "%s is short of sun", "%s are short of sun"),
  FORECAST("generation short", "%s gives all that it has", "%s give all that they have"),
  /** The unit gives all that it ever could. */
  AT_MAXIMUM("the rest at maximum", "%s is at its maximum", "%s are at their maximum"),
  /** The solver left room unused, or a limit holds that is not looked for here. */
  UNKNOWN("cause not found", "%s has room that is not used", "%s have room that is not used");

  private static final int MOST_NAMED = 6;

  private final String label;
  private final String ofOne;
  private final String ofSeveral;

  /** One that is the whole system's, and names no units. */
  Restraint(String label) {
    this(label, label, label);
  }

  Restraint(String label, String ofOne, String ofSeveral) {
    this.label = label;
    this.ofOne = ofOne;
    this.ofSeveral = ofSeveral;
  }

  /** A few words that hold no user's text. */
  public String label() {
    return label;
  }

  /** Whether earlier decisions set it, so that better foresight might have avoided it. */
  public boolean followsFromThePast() {
    return List.of(TIME_OFF, TIME_ON, START, STOP, RAMP, EMPTY, FULL, FINAL_TARGET, NEEDED_LATER)
        .contains(this);
  }

  /** A clause such as "G1 and G2 are at their ramp limits". */
  String of(List<String> units) {
    if (units.size() == 1) {
      return ofOne.replace("%s", Words.printable(units.get(0)));
    }
    int listed = units.size() > MOST_NAMED ? MOST_NAMED - 1 : units.size() - 1;
    String last = units.size() > MOST_NAMED ? (units.size() - listed) + " more" : units.get(listed);
    String names = String.join(", ", units.subList(0, listed)) + " and " + last;
    return ofSeveral.replace("%s", Words.printable(names));
  }
}
