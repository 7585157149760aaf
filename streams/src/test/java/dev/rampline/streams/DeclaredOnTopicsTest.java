package dev.rampline.streams;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.model.quantities.Attribute;
import dev.rampline.model.quantities.Carried;
import dev.rampline.model.quantities.Figure;
import dev.rampline.rolling.Quantity;
import dev.rampline.schemas.Forecast;
import dev.rampline.schemas.ScheduleInterval;
import dev.rampline.schemas.Setpoint;
import dev.rampline.schemas.UnitStatus;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.junit.jupiter.api.Test;

/** The topics' records are filled in by declared names, so each declaration needs its field. */
class DeclaredOnTopicsTest {
  @Test
  void eachQuantityHasAForecastTopicAndNoOtherTopicCarriesForecasts() {
    assertThat(
            Stream.of(Topic.values())
                .filter(topic -> topic.schema().equals(Forecast.getClassSchema())))
        .containsExactlyInAnyOrderElementsOf(Stream.of(Quantity.values()).map(Topic::of).toList());
  }

  @Test
  void aScheduleHasAFieldForEachOutput() {
    assertThat(fields(ScheduleInterval.getClassSchema()))
        .containsAll(Figure.ALL.stream().map(Figure::field).toList())
        .containsAll(Attribute.ALL.stream().map(Attribute::field).toList());
  }

  @Test
  void aSetpointHasAFieldForEachDecision() {
    assertThat(fields(Setpoint.getClassSchema()))
        .containsAll(
            Attribute.inRole(Attribute.Role.DECISION).stream().map(Attribute::field).toList());
  }

  @Test
  void aStatusHasAFieldForEachMeter() {
    assertThat(fields(UnitStatus.getClassSchema()))
        .containsAll(
            Carried.ALL.stream()
                .map(Carried::meter)
                .filter(Objects::nonNull)
                .map(Carried.Meter::field)
                .toList());
  }

  private static List<String> fields(Schema record) {
    return record.getFields().stream().map(Schema.Field::name).toList();
  }
}
