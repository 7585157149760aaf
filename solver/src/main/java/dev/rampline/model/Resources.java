package dev.rampline.model;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The text files that ship beside the model's classes. */
final class Resources {
  private Resources() {}

  static String text(String path) {
    try (InputStream bytes = Resources.class.getResourceAsStream(path)) {
      return new String(Objects.requireNonNull(bytes, path).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException error) {
      throw new UncheckedIOException(error);
    }
  }
}
