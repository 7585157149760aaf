package dev.rampline.model.quantities;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.model.Interval;
import dev.rampline.model.Series;
import dev.rampline.model.kinds.UnitKinds;
import dev.rampline.rolling.Quantity;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DeclarationsTest {
  @Test
  void eachInputHasItsPublicNames() {
    assertThat(Stream.of(Quantity.values()).map(Quantity::input)).containsExactly(Input.values());
    for (Series.Kind kind : Series.Kind.values()) {
      Input input = Input.of(kind);
      assertThat(kind.fieldName()).isEqualTo(input.field() + (kind == input.sdKind() ? "Sd" : ""));
    }
  }

  @Test
  void whatBelongsToUnitsBelongsToSomeKind() {
    assertThat(UnitKinds.ALL.stream().flatMap(kind -> kind.inputs().stream()))
        .hasSameElementsAs(Stream.of(Input.values()).filter(Input::isPerUnit).toList());
    assertThat(UnitKinds.ALL.stream().flatMap(kind -> kind.flags().stream()))
        .contains(Flag.values());
    assertThat(UnitKinds.ALL.stream().<Attribute<?>>flatMap(kind -> kind.attributes().stream()))
        .hasSameElementsAs(Attribute.ALL);
  }

  @Test
  void noStoredNameIsUsedTwice() {
    assertThat(Carried.ALL).extracting(Carried::name).doesNotHaveDuplicates();
    assertThat(
            Stream.concat(
                Figure.ALL.stream().map(Figure::field),
                Attribute.ALL.stream().map(Attribute::field)))
        .doesNotHaveDuplicates();
  }

  @Test
  void aDraftChangesNeitherItsSourceNorWhatItHasBuilt() {
    Map<String, Double> given = new HashMap<>(Map.of("A", 1.0));
    IntervalDraft draft = new IntervalDraft().set(Attribute.POWER_MW, given);
    Interval first = draft.put(Attribute.POWER_MW, "B", 2.0).build();
    Interval second = draft.put(Attribute.POWER_MW, "C", 3.0).build();

    assertThat(given).containsOnlyKeys("A");
    assertThat(first.powerMw()).containsOnlyKeys("A", "B");
    assertThat(second.powerMw().keySet()).containsExactly("A", "B", "C");
  }
}
