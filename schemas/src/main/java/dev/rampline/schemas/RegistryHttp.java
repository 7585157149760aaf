package dev.rampline.schemas;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.SerializationException;
import org.jspecify.annotations.NullMarked;

/** Sends one request to the first of a registry's addresses that answers it. */
@NullMarked
final class RegistryHttp {
  private static final String MEDIA_TYPE = "application/vnd.schemaregistry.v1+json";
  private static final Duration TIMEOUT = Duration.ofSeconds(10);
  private static final Set<Integer> VERDICTS = Set.of(400, 404, 409, 422);
  private static final Set<Integer> ASK_AGAIN = Set.of(408, 425, 429);
  private static final ObjectMapper JSON = new ObjectMapper();

  /** Each client has threads of its own, and one with the JVM's trust serves every registry. */
  private static final HttpClient SHARED = builder().build();

  private final List<String> urls;
  private final Optional<String> authorization;
  private final HttpClient client;

  /** A "no" that does not say whether the request or our credentials are at fault. */
  private static final class Denial extends IOException {
    private static final long serialVersionUID = 1;

    Denial(String message) {
      super(message);
    }
  }

  RegistryHttp(RegistrySettings settings) {
    urls = settings.urls();
    authorization = settings.authorization();
    client =
        new RegistryTls(settings)
            .context()
            .map(tls -> builder().sslContext(tls).build())
            .orElse(SHARED);
  }

  /** Whether the registry was reached and denied the request, as with HTTP 403. */
  static boolean isDenial(RegistryUnavailableException error) {
    return error.getCause() instanceof Denial;
  }

  JsonNode get(String path) {
    return send(path, HttpRequest.newBuilder());
  }

  JsonNode post(String path, JsonNode body) {
    return send(
        path,
        HttpRequest.newBuilder()
            .header("Content-Type", MEDIA_TYPE)
            .POST(BodyPublishers.ofString(body.toString())));
  }

  private JsonNode send(String path, HttpRequest.Builder request) {
    request.header("Accept", MEDIA_TYPE + ", application/json");
    authorization.ifPresent(value -> request.header("Authorization", value));
    List<String> faults = new ArrayList<>();
    IOException cause = null;
    for (String url : urls) {
      try {
        return answer(exchange(request.uri(URI.create(url + path)).build()));
      } catch (IOException error) {
        faults.add(url + " (" + describe(error) + ")");
        cause = cause instanceof Denial ? cause : error;
      } catch (InterruptedException interrupted) {
        throw new InterruptException(interrupted);
      }
    }
    throw new RegistryUnavailableException(
        "cannot reach the schema registry at " + String.join(" or ", faults), cause);
  }

  /** A request's own time-out ends with the headers, and so would wait for ever for a body. */
  private HttpResponse<String> exchange(HttpRequest request)
      throws IOException, InterruptedException {
    Future<HttpResponse<String>> response = client.sendAsync(request, BodyHandlers.ofString());
    try {
      return response.get(TIMEOUT.toSeconds(), TimeUnit.SECONDS);
    } catch (TimeoutException silent) {
      throw new HttpTimeoutException("no answer in " + TIMEOUT.toSeconds() + " s");
    } catch (ExecutionException failed) {
      throw failed.getCause() instanceof IOException cause ? cause : new IOException(failed);
    } finally {
      response.cancel(true);
    }
  }

  private static HttpClient.Builder builder() {
    return HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(TIMEOUT);
  }

  /** Only the registry's own JSON error is a verdict; a proxy's 404 page is an outage. */
  private static JsonNode answer(HttpResponse<String> response) throws IOException {
    int status = response.statusCode();
    JsonNode body = parse(response.body());
    if (status == 200 && !body.isMissingNode()) {
      return body;
    }
    if (VERDICTS.contains(status) && body.has("error_code")) {
      throw new SerializationException(body.path("message").asText("HTTP " + status));
    }
    String fault =
        switch (status) {
          case 200 -> "the answer is not JSON";
          case 401, 403 -> "HTTP " + status + ": check the registry credentials";
          default -> "HTTP " + status;
        };
    throw status / 100 == 4 && !ASK_AGAIN.contains(status)
        ? new Denial(fault)
        : new IOException(fault);
  }

  private static JsonNode parse(String text) {
    try {
      return JSON.readTree(text);
    } catch (JacksonException notJson) {
      return MissingNode.getInstance();
    }
  }

  private static String describe(IOException error) {
    if (error.getMessage() != null) {
      return error.getMessage();
    }
    return error instanceof ConnectException ? "no connection" : error.getClass().getSimpleName();
  }
}
