package dev.rampline.model.kinds;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rampline.model.Chp;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class KindTableTest {
  @Test
  void aLayerThatLacksAKindNamesIt() {
    List<UnitKind<?>> parts = new ArrayList<>(UnitKinds.ALL);
    parts.removeIf(kind -> kind.type() == Chp.class);

    assertThatThrownBy(() -> new KindTable<>("formulation", parts))
        .hasMessage("Chp has no formulation");
  }

  @Test
  void aKindCannotHaveTwoParts() {
    List<UnitKind<?>> parts = new ArrayList<>(UnitKinds.ALL);
    parts.add(new WindKind());

    assertThatThrownBy(() -> new KindTable<>("formulation", parts))
        .hasMessage("Wind has more than one formulation");
  }
}
