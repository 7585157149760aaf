package dev.rampline.app.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;

/** An answer over HTTP. The status is 0 where there was none. */
public record Http(int status, String body) {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  public static Http get(String url) {
    return send(HttpRequest.newBuilder(URI.create(url)));
  }

  public static Http send(String method, String url, String mediaType, String body) {
    return send(
        HttpRequest.newBuilder(URI.create(url))
            .header("Content-Type", mediaType)
            .method(method, BodyPublishers.ofString(body)));
  }

  public JsonNode json() {
    try {
      return new ObjectMapper().readTree(body);
    } catch (IOException error) {
      throw new UncheckedIOException(body, error);
    }
  }

  private static Http send(HttpRequest.Builder request) {
    try {
      HttpResponse<String> response =
          CLIENT.send(request.timeout(Patience.LIMIT).build(), BodyHandlers.ofString());
      return new Http(response.statusCode(), response.body());
    } catch (IOException error) {
      return new Http(0, error.toString());
    } catch (InterruptedException error) {
      throw new IllegalStateException(error);
    }
  }
}
