package dev.rampline.app.api;

import dev.rampline.streams.JsonRecords;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;

/** Reads bodies up to the limit of a JSON record. */
final class RequestBodies {
  private static final long MOST_DISCARDED_BYTES = 64 << 20;

  private RequestBodies() {}

  /** One that declares too great a length is refused unread, and any other at the limit. */
  static byte[] read(Context request) throws IOException {
    if (request.req().getContentLengthLong() <= JsonRecords.MAX_BYTES) {
      byte[] body = request.req().getInputStream().readNBytes(JsonRecords.MAX_BYTES + 1);
      if (body.length <= JsonRecords.MAX_BYTES) {
        return body;
      }
    }
    ApiError refusal =
        new ApiError(
            HttpStatus.CONTENT_TOO_LARGE,
            "the body is over the limit of " + JsonRecords.MAX_BYTES + " bytes");
    Answers.send(request, refusal.status, Answers.bodyOf(refusal));
    discardRest(request);
    throw refusal; // It only ends the handler now.
  }

  /** Many clients read no answer until they have sent it all, and would see only a broken pipe. */
  private static void discardRest(Context request) {
    try {
      request.req().getInputStream().skipNBytes(MOST_DISCARDED_BYTES);
    } catch (IOException ended) {
      // The body or the connection has ended, and the answer is sent.
    }
  }
}
