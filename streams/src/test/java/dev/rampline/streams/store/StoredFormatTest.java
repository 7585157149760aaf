package dev.rampline.streams.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rampline.model.Interval;
import dev.rampline.model.NetworkState;
import dev.rampline.model.quantities.Attribute;
import dev.rampline.model.quantities.Carried;
import dev.rampline.model.quantities.Figure;
import dev.rampline.model.quantities.IntervalDraft;
import dev.rampline.model.quantities.UnitState;
import dev.rampline.rolling.Curve;
import dev.rampline.rolling.Feed;
import dev.rampline.rolling.ForecastIssue;
import dev.rampline.rolling.Period;
import dev.rampline.rolling.PlantState;
import dev.rampline.rolling.Restriction;
import dev.rampline.rolling.RunOrders;
import dev.rampline.rolling.Spending;
import dev.rampline.rolling.UnitReport;
import dev.rampline.rolling.Validity;
import dev.rampline.rolling.internal.Course;
import dev.rampline.rolling.internal.Leg;
import dev.rampline.rolling.internal.Readings;
import dev.rampline.rolling.internal.Round;
import dev.rampline.rolling.internal.SystemState;
import dev.rampline.schemas.AvroSerdes;
import dev.rampline.schemas.SystemDefinition;
import dev.rampline.streams.store.avro.StoredPlan;
import dev.rampline.streams.store.avro.StoredReport;
import dev.rampline.streams.store.avro.StoredValue;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.apache.avro.Schema;
import org.apache.avro.SchemaCompatibility;
import org.apache.avro.SchemaNormalization;
import org.apache.avro.generic.GenericDatumWriter;
import org.apache.avro.io.BinaryEncoder;
import org.apache.avro.io.EncoderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StoredFormatTest {
  private static final Instant NOON = Instant.parse("2026-06-03T12:00:00Z");

  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void theSchemaIsThatOfItsVersion() {
    assertThat(SchemaNormalization.toParsingForm(StoredValue.getClassSchema()))
        .as(
            "if Stored.avdl has changed, raise StoredFormat.VERSION and save this as its format-N.avsc")
        .isEqualTo(SchemaNormalization.toParsingForm(StoredFormat.schema(StoredFormat.VERSION)));
  }

  @Test
  void theSchemaReadsEveryVersionSinceTheFirstInAvro() {
    for (int version = 2; version <= StoredFormat.VERSION; version++) {
      Schema earlier = StoredFormat.schema(version);

      assertThat(
              SchemaCompatibility.checkReaderWriterCompatibility(
                      StoredValue.getClassSchema(), earlier)
                  .getResult()
                  .getIncompatibilities())
          .isEmpty();
    }
  }

  @Test
  void roundsOfTheFormatBeforeBudgetsHaveSpentNothing() throws IOException {
    List<Round> rounds =
        List.of(new Round(PlantState.at(NOON), new Readings(List.of()), 2, true, null));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    BinaryEncoder out = EncoderFactory.get().directBinaryEncoder(bytes, null);
    out.writeInt(3);
    new GenericDatumWriter<>(StoredFormat.schema(3))
        .write(new StoredValue(RoundsMapping.toAvro(rounds)), out);

    assertThat(bytes.size()).isLessThan(StoredFormat.ROUNDS.write(rounds).length);
    assertThat(StoredFormat.ROUNDS.read(bytes.toByteArray())).isEqualTo(rounds);
  }

  @Test
  void aClearingPriceIsStoredOnlyWhereItDiffersFromThePrice() {
    List<Interval> same = List.of(Interval.builder().price(7).clearingPrice(7).build());
    List<Interval> free = List.of(Interval.builder().price(7).clearingPrice(0).build());

    assertThat(PlanMapping.toAvro(same).getFigures()).containsOnlyKeys("price");
    assertThat(PlanMapping.fromAvro(PlanMapping.toAvro(same))).isEqualTo(same);
    assertThat(PlanMapping.fromAvro(PlanMapping.toAvro(free))).isEqualTo(free);
  }

  @Test
  void roundsKeepEveryDeclaredOutputAndPieceOfState() {
    UnitState whole =
        UnitState.of(piece -> piece.meter() == null ? List.of(number(), number()) : number());
    Restriction derate =
        new Restriction(
            true,
            Instant.ofEpochMilli(Long.MIN_VALUE),
            70.1,
            NOON,
            List.of(
                new Period(NOON, Instant.ofEpochMilli(Long.MAX_VALUE), -1, NOON.minusSeconds(9))),
            new RunOrders(
                List.of(new Period(NOON, NOON.plusSeconds(5), Double.POSITIVE_INFINITY, NOON)),
                NOON.minusSeconds(3)));
    PlantState plant =
        new PlantState(
            NOON,
            NOON.minusSeconds(7200),
            Map.of("A", whole, "B", UnitState.TRIPPED),
            Map.of("A", derate),
            List.of(
                interval("A", "B").network(network()).build(),
                interval("B").build(),
                Interval.builder().build()),
            spending());
    UnitReport reading =
        new UnitReport(
            "A",
            NOON,
            null,
            null,
            UnitState.of(piece -> piece.meter() == null ? null : number()),
            Validity.NONE);
    List<Round> rounds =
        List.of(
            new Round(plant, new Readings(List.of(reading)), 3, false, plant),
            new Round(PlantState.at(NOON), new Readings(List.of()), 0, true, null));

    assertThat(reread(StoredFormat.ROUNDS, rounds)).isEqualTo(rounds);
  }

  @Test
  void figuresThatAreNotStoredComeBackWithTheirUsualValues() {
    List<Interval> plan = List.of(Interval.builder().price(30).build(), Interval.builder().build());

    StoredPlan stored = PlanMapping.toAvro(plan);

    assertThat(stored.getFigures()).containsOnlyKeys("price");
    assertThat(PlanMapping.fromAvro(stored)).isEqualTo(plan);
  }

  @Test
  void feedsKeepTheirCurvesAndProgress() {
    Curve curve = new Curve(List.of(new Curve.Piece(-5, 7, number(), number(), 3)), NOON);
    var progress =
        Map.of(Feed.parse("wind-speed/W/1"), new SystemState.Progress(NOON, NOON.plusSeconds(60)));

    assertThat(reread(StoredFormat.CURVE, curve)).isEqualTo(curve);
    assertThat(reread(StoredFormat.PROGRESS, progress)).isEqualTo(progress);
  }

  @Test
  void aLivePlantKeepsItsCourseAndItsLastSchedulesFigures() {
    Map<String, UnitState> end = Map.of("S", UnitState.NONE.with(Carried.STORED_MWH, number()));
    Course course =
        new Course(
            List.of(new Leg(NOON, NOON.plusSeconds(15), Map.of("A", UnitState.TRIPPED), end)),
            Set.of("A"),
            NOON,
            NOON.plusSeconds(1),
            spending());
    ScheduleSummary summary =
        new ScheduleSummary(
            NOON,
            NOON.plusSeconds(60),
            NOON.minusSeconds(60),
            number(),
            number(),
            number(),
            number(),
            List.of("load"),
            List.of("inflow/H"));

    assertThat(reread(StoredFormat.COURSE, course)).isEqualTo(course);
    assertThat(reread(StoredFormat.SUMMARY, summary)).isEqualTo(summary);
  }

  @Test
  void envelopesKeepWhatTheySaid() {
    AvroSerdes.trustRecords();
    ForecastIssue issue =
        new ForecastIssue(
            Feed.LOAD,
            NOON,
            15,
            List.of(number(), number()),
            List.of(0.1, 0.2),
            NOON.minusSeconds(1));
    for (Envelope.Content content :
        List.of(
            new Envelope.Told(issue, false),
            new Envelope.Told(new UnitReport("A", NOON, false, 1.1, -2.2, 3.3, 4.4), true),
            new Envelope.Told(
                new UnitReport("A", NOON, false, null, null, null, null)
                    .during(NOON.plusSeconds(1), NOON.plusSeconds(2))
                    .withMustRun(true)
                    .withOn(false),
                true),
            new Envelope.Defined(
                SystemDefinition.newBuilder().setSystem("s").setCaseJson("{}").build()),
            new Envelope.Removed(),
            new Envelope.Refused("not Avro", ByteBuffer.wrap(new byte[] {1, 2})),
            new Envelope.Refused("the value is null", null))) {
      Envelope envelope = new Envelope(new Envelope.Origin("rampline.load", 2, 9, NOON), content);

      assertThat(Envelope.of(envelope.toBytes())).isEqualTo(envelope);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, StoredFormat.VERSION + 1})
  void anUnknownVersionIsRefusedRatherThanMisread(int version) {
    byte[] bytes = StoredFormat.ROUNDS.write(List.of());
    bytes[0] = (byte) (2 * version); // Avro's zigzag code.

    assertThatThrownBy(() -> StoredFormat.ROUNDS.read(bytes))
        .hasMessageStartingWith("the stored state has format " + version);
  }

  @Test
  void stateOfAnUnknownNameIsRefusedRatherThanLost() {
    StoredReport stored =
        NewsMapping.stored(new UnitReport("A", NOON, true, null, null, null, null));
    stored.setReadings(Map.of("pressure", 3.0));

    assertThatThrownBy(() -> NewsMapping.report(stored)).hasMessageContaining("holds pressure");
  }

  private static <T> T reread(StoredFormat<T> format, T value) {
    return format.read(format.write(value));
  }

  private IntervalDraft interval(String... units) {
    IntervalDraft interval = new IntervalDraft();
    Figure.ALL.forEach(figure -> interval.set(figure, number()));
    for (Attribute<?> attribute : Attribute.ALL) {
      Map<String, Object> values = new HashMap<>();
      for (String unit : units) {
        values.put(unit, attribute.zero() == null ? List.of(true, false) : number());
      }
      interval.setUnchecked(attribute, values);
    }
    return interval;
  }

  private Spending spending() {
    Spending.Stretch stretch =
        new Spending.Stretch(NOON.minusSeconds(60), NOON, Map.of("A", number(), "B", number()));
    return new Spending(Map.of("co2", List.of(stretch)));
  }

  private NetworkState network() {
    return new NetworkState(
        Map.of(1, number()),
        Map.of(2, number()),
        Map.of("t", number()),
        Map.of("c", number()),
        Map.of("l", number()),
        Map.of(3, number()),
        List.of("a limit"));
  }

  /** One that no float holds exactly. */
  private Double number() {
    return random.nextDouble(100);
  }
}
