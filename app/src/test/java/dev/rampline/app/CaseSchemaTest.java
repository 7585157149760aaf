package dev.rampline.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import dev.rampline.model.BuiltInCases;
import dev.rampline.model.Case;
import dev.rampline.model.CaseJson;
import dev.rampline.model.kinds.UnitKind;
import dev.rampline.model.kinds.UnitKinds;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CaseSchemaTest {
  private static final JsonSchema SCHEMA =
      JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7)
          .getSchema(Run.of("cases", "--schema").out());

  static List<String> names() {
    return BuiltInCases.names();
  }

  @ParameterizedTest
  @MethodSource("names")
  void acceptsEachBuiltInCaseAsPrinted(String name) {
    assertThat(SCHEMA.validate(CaseJson.write(BuiltInCases.named(name)), InputFormat.JSON))
        .isEmpty();
  }

  @Test
  void acceptsCommitmentCurvesAndReserve() {
    Case fleet = CaseJson.read(Path.of("../solver/src/test/resources/fleet.json"));

    assertThat(SCHEMA.validate(CaseJson.write(fleet), InputFormat.JSON)).isEmpty();
  }

  @Test
  void acceptsTheSampleOfEachKindOfUnit() {
    for (UnitKind<?> kind : UnitKinds.ALL) {
      Case sample =
          CaseJson.read(Path.of("../solver/src/test/resources/kinds", kind.field() + ".json"));

      assertThat(SCHEMA.validate(CaseJson.write(sample), InputFormat.JSON)).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"maxMw, maxMW", "minMw, mw", "quadratic, squared", "load, demand"})
  void refusesAMisspeltFieldAsTheReaderDoes(String field, String slip) {
    String json = Run.of("cases", "deed10").out().replace('"' + field + '"', '"' + slip + '"');

    assertThat(SCHEMA.validate(json, InputFormat.JSON)).isNotEmpty();
    assertThatThrownBy(() -> CaseJson.parse(json)).hasMessageContaining(slip);
  }
}
