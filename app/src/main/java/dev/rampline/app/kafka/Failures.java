package dev.rampline.app.kafka;

import java.nio.file.NoSuchFileException;
import java.util.Arrays;

/** Puts the failures of Kafka's clients, which come wrapped several deep, into one line. */
public final class Failures {
  private Failures() {}

  public static Throwable rootCause(Throwable error) {
    Throwable cause = error.getCause();
    return cause == null ? error : rootCause(cause);
  }

  public static String describe(Throwable error) {
    Throwable cause = rootCause(error);
    if (cause instanceof NoSuchFileException) {
      return cause.getMessage() + ": no such file";
    }
    String message = cause.getMessage() == null ? cause.toString() : cause.getMessage();
    return message.strip().replaceAll("\\s*\\R\\s*", " ");
  }

  /** As {@link #describe}, but Kafka's JAAS parser is not quoted: it may quote the password. */
  static String ofSettings(Throwable error) {
    boolean inJaasParser =
        Arrays.stream(rootCause(error).getStackTrace())
            .anyMatch(frame -> frame.getClassName().endsWith(".JaasConfig"));
    return inJaasParser
        ? "sasl.jaas.config must look like: LOGIN_MODULE required username=\"…\" password=\"…\";"
        : describe(error);
  }
}
