package dev.rampline.app.web;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;

/** A time zone, with its offset for browsers that do not know it by name. */
record Zone(String name, int offsetMinutes) {
  static Zone at(ZoneId zone, Instant time) {
    return new Zone(
        zone.equals(ZoneOffset.UTC) ? "UTC" : zone.getId(),
        time.atZone(zone).getOffset().getTotalSeconds() / 60);
  }
}
