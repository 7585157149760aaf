package dev.rampline.app.api;

import dev.rampline.app.kafka.Failures;
import dev.rampline.model.BadInputException;
import io.javalin.http.ContentType;
import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Arrays;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Writes the API's answers, which are all JSON. */
final class Answers {
  private static final Logger LOG = LoggerFactory.getLogger(Answers.class);

  private Answers() {}

  /** Writes it now and not after the handler, so that a slow reader keeps its place in its lane. */
  static void send(Context request, HttpStatus status, byte[] json) throws IOException {
    HttpServletResponse response = begin(request, status, ContentType.JSON).res();
    byte[] line = line(json);
    response.setContentLength(line.length);
    response.getOutputStream().write(line);
  }

  static Context begin(Context request, HttpStatus status, String mediaType) {
    return request.status(status).contentType(mediaType).header(Header.CACHE_CONTROL, "no-store");
  }

  static void fail(Context request, RuntimeException error) {
    ApiError refusal = explained(error);
    if (request.res().isCommitted()) {
      return;
    }
    if (refusal.status == HttpStatus.UNAUTHORIZED) {
      request.header(Header.WWW_AUTHENTICATE, "Bearer");
    } else if (refusal.status == HttpStatus.SERVICE_UNAVAILABLE) {
      request.header(Header.RETRY_AFTER, "1");
    }
    begin(request, refusal.status, ContentType.JSON).result(line(bodyOf(refusal)));
  }

  static byte[] bodyOf(ApiError refusal) {
    return JsonTrees.bytes(JsonTrees.object().put("error", refusal.getMessage()));
  }

  /** So that a terminal's prompt comes on a line of its own. */
  private static byte[] line(byte[] json) {
    byte[] line = Arrays.copyOf(json, json.length + 1);
    line[json.length] = '\n';
    return line;
  }

  private static ApiError explained(RuntimeException error) {
    if (error instanceof ApiError refusal) {
      return refusal;
    }
    if (error instanceof BadInputException) {
      return new ApiError(HttpStatus.BAD_REQUEST, String.valueOf(error.getMessage()));
    }
    if (error instanceof RecordTooLargeException) {
      return new ApiError(
          HttpStatus.CONTENT_TOO_LARGE, "too large for its topic: " + Failures.describe(error));
    }
    if (error instanceof KafkaException) {
      return ApiError.unavailable(
          "Kafka or its schema registry failed: " + Failures.describe(error));
    }
    LOG.error("a request to the API failed", error);
    return new ApiError(
        HttpStatus.INTERNAL_SERVER_ERROR, "the request failed; the service's log says why");
  }
}
