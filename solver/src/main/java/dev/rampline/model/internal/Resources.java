package dev.rampline.model.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The text files that ship beside the model's classes. */
public final class Resources {
  private Resources() {}

  public static String text(Class<?> neighbour, String path) {
    try (InputStream bytes = neighbour.getResourceAsStream(path)) {
      return new String(Objects.requireNonNull(bytes, path).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException error) {
      throw new UncheckedIOException(error);
    }
  }
}
