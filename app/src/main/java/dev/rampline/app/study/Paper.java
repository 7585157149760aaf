package dev.rampline.app.study;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A paper's published figures, in named groups, from the resource that has its study's name. */
record Paper(String source, Map<String, List<Claim>> claims) {
  static Paper read(String study) {
    try (InputStream json = Paper.class.getResourceAsStream(study + ".json")) {
      return new ObjectMapper().readValue(json, Paper.class);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  List<Claim> group(String name) {
    return Objects.requireNonNull(claims.get(name), name);
  }
}
