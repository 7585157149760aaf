package dev.rampline.schemas;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.config.types.Password;
import org.jspecify.annotations.NullMarked;

/** Reads the settings of a registry client, under the names that Confluent's client gives them. */
@NullMarked
final class RegistrySettings {
  private static final String PREFIX = "schema.registry.";

  private final Map<String, ?> settings;

  RegistrySettings(Map<String, ?> settings) {
    this.settings = settings;
  }

  /** The name of the setting that holds the class to read into. */
  static String typeSetting(boolean isKey) {
    return isKey ? "specific.avro.key.type" : "specific.avro.value.type";
  }

  /** The registry's addresses, with no credentials in them and no slash at the end. */
  List<String> urls() {
    return addresses().stream()
        .map(uri -> uri.toString().replace(uri.getRawUserInfo() + "@", "").replaceAll("/+$", ""))
        .toList();
  }

  /** The value of the Authorization header, if any credentials are set. */
  Optional<String> authorization() {
    Optional<String> userInfo =
        either("basic.auth.user.info")
            .or(() -> Optional.ofNullable(addresses().get(0).getUserInfo()));
    Optional<String> token = either("bearer.auth.token");
    // HttpClient would quote such a token in its complaint.
    if (token.filter(text -> !text.matches("\\p{Graph}+")).isPresent()) {
      throw new ConfigException("bearer.auth.token has a space or a character outside ASCII");
    }
    return token.map(text -> "Bearer " + text).or(() -> userInfo.map(RegistrySettings::basic));
  }

  /** A setting such as {@code schema.registry.ssl.truststore.location}. */
  Optional<String> tls(String name) {
    return text(PREFIX + "ssl." + name);
  }

  Optional<String> text(String name) {
    return Optional.<Object>ofNullable(settings.get(name))
        .map(value -> value instanceof Password secret ? secret.value() : value)
        .map(value -> value instanceof Class<?> type ? type.getName() : value.toString().strip())
        .filter(value -> !value.isEmpty());
  }

  private Optional<String> either(String name) {
    return text(PREFIX + name).or(() -> text(name));
  }

  private List<URI> addresses() {
    String urls =
        text(RegistryClient.URL)
            .orElseThrow(() -> new ConfigException(RegistryClient.URL + " is not set"));
    return Arrays.stream(urls.split(",", -1)).map(RegistrySettings::address).toList();
  }

  private static URI address(String url) {
    try {
      URI uri = new URI(url.strip());
      if (uri.getHost() != null && List.of("http", "https").contains("" + uri.getScheme())) {
        return uri;
      }
      throw notAnAddress();
    } catch (URISyntaxException quotesThePassword) {
      throw notAnAddress();
    }
  }

  private static ConfigException notAnAddress() {
    return new ConfigException("the schema registry's address must look like http://HOST:PORT");
  }

  private static String basic(String userInfo) {
    return "Basic " + Base64.getEncoder().encodeToString(userInfo.getBytes(UTF_8));
  }
}
