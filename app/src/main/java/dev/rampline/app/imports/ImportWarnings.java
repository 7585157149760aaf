package dev.rampline.app.imports;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What an import dropped or changed: one line for each kind, naming the first few places. */
public final class ImportWarnings {
  private static final int PLACES_NAMED = 3;

  private final Map<String, List<String>> placesByKind = new LinkedHashMap<>();

  public void add(String kind, String place) {
    placesByKind.computeIfAbsent(kind, key -> new ArrayList<>()).add(place);
  }

  public void addIf(boolean applies, String kind, String place) {
    if (applies) {
      add(kind, place);
    }
  }

  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    placesByKind.forEach(
        (kind, places) -> {
          int named = Math.min(PLACES_NAMED, places.size());
          String rest = named < places.size() ? " and " + (places.size() - named) + " more" : "";
          lines.add(kind + ": " + String.join(", ", places.subList(0, named)) + rest);
        });
    return lines;
  }
}
