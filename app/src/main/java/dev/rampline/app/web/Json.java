package dev.rampline.app.web;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;

/** Writes the pages' data, whose shapes {@code types.js} repeats for the scripts. */
final class Json {
  private static final ObjectMapper MAPPER = new ObjectMapper();

  private Json() {}

  /** No {@code <} is left in it, so that it can stand inside a script element. */
  static String write(Object value) {
    try {
      return MAPPER.writeValueAsString(value).replace("<", "\\u003c");
    } catch (JsonProcessingException error) {
      throw new UncheckedIOException(error);
    }
  }
}
