package dev.rampline.streams;

import dev.rampline.model.CaseJson;
import dev.rampline.schemas.SystemDefinition;

/** Reads the definitions of systems. */
public final class Definitions {
  private Definitions() {}

  public static void check(SystemDefinition definition) {
    CaseJson.parse(definition.getCaseJson());
  }
}
