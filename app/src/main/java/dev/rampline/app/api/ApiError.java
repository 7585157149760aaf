package dev.rampline.app.api;

import io.javalin.http.HttpStatus;

/** Ends a request with a status, and a line that says why. */
final class ApiError extends RuntimeException {
  private static final long serialVersionUID = 1;

  final HttpStatus status;

  ApiError(HttpStatus status, String message) {
    super(message, null, false, false);
    this.status = status;
  }

  /** For what may work if it is tried again. */
  static ApiError unavailable(String message) {
    return new ApiError(HttpStatus.SERVICE_UNAVAILABLE, message);
  }
}
