package dev.rampline.app.embedded;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.app.testing.Http;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EmbeddedRegistryTest extends RegistryContract {
  private static DataFolder folder;
  private static EmbeddedRegistry registry;

  @BeforeAll
  static void start() {
    folder = DataFolder.temporary();
    registry = new EmbeddedRegistry(folder, 0);
  }

  @AfterAll
  static void stop() {
    registry.close();
    folder.close();
  }

  @Override
  String url() {
    return registry.url();
  }

  @Test
  void aSchemaHasOneIdInEverySubjectWhateverItsSpacing() {
    Http one = post("/subjects/versions/versions", "{\"type\":\"array\",\"items\":\"int\"}");
    Http other = post("/subjects/a%2Fb/versions", "{ \"items\": \"int\", \"type\": \"array\" }");

    assertThat(other.json().path("id").asInt())
        .isEqualTo(one.json().path("id").asInt())
        .isPositive();
    assertThat(Http.get(url() + "/subjects/a%2Fb/versions/1/schema").json().path("items").asText())
        .isEqualTo("int");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          GET    | /subjects/none/versions    | application/json | {}   | 40401
          GET    | /subjects/known/versions/2 | application/json | {}   | 40402
          GET    | /schemas/ids/abc           | application/json | {}   | 40403
          GET    | /subjects/known/versions/0 | application/json | {}   | 42202
          POST   | /subjects/known/versions   | application/json | {}   | 42201
          POST   | /subjects/known/versions   | application/json | {    | 400
          POST   | /subjects/known/versions   | text/plain       | {}   | 415
          PUT    | /config                    | application/json | {"compatibility": "NONE"} | 42203
          DELETE | /subjects/known            | application/json | {}   | 405
          """)
  void refusesWithConfluentsErrorCodes(
      String method, String path, String mediaType, String body, int code) {
    post("/subjects/known/versions", "\"long\"");

    assertThat(Http.send(method, url() + path, mediaType, body).json().path("error_code").asInt())
        .isEqualTo(code);
  }

  @Test
  void refusesASchemaThatIsTooLargeOrTooDeep() {
    String deep = "{\"type\":\"array\",\"items\":".repeat(900) + "\"int\"" + "}".repeat(900);

    assertThat(post("/subjects/large/versions", " ".repeat(270_000) + "\"int\"").status())
        .isEqualTo(413);
    assertThat(post("/subjects/deep/versions", deep).status()).isEqualTo(422);
  }
}
