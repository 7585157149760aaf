package dev.rampline.app.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rampline.model.BadInputException;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;

/** Reads a Java properties file of client settings. */
public final class SettingsFile {
  private SettingsFile() {}

  public static Map<String, String> read(Path file) {
    Properties properties = new Properties();
    try {
      String text = new String(Files.readAllBytes(file), UTF_8);
      properties.load(new StringReader(text.replaceFirst("^\uFEFF", "")));
    } catch (IOException | IllegalArgumentException error) {
      throw new BadInputException(Failures.describe(error)).within("--kafka-config");
    }
    Map<String, String> settings = new HashMap<>();
    properties
        .stringPropertyNames()
        .forEach(k -> settings.put(k, properties.getProperty(k).strip()));
    return settings;
  }
}
