package dev.rampline.app.embedded;

/** A refusal, with the error code that Confluent's registry gives it. */
final class RegistryError extends RuntimeException {
  static final int SUBJECT_NOT_FOUND = 40401;
  static final int VERSION_NOT_FOUND = 40402;
  static final int SCHEMA_NOT_FOUND = 40403;
  static final int INVALID_SCHEMA = 42201;
  static final int INVALID_VERSION = 42202;
  static final int INVALID_COMPATIBILITY = 42203;
  static final int STORE_FAILED = 50001;

  private static final long serialVersionUID = 1;

  private final int code;

  /** The code is an HTTP status, alone or followed by two more digits. */
  RegistryError(int code, String message) {
    super(message);
    this.code = code;
  }

  int code() {
    return code;
  }

  int status() {
    return code < 1000 ? code : code / 100;
  }
}
