package dev.rampline.streams;

import static dev.rampline.streams.Bench.DAY;
import static dev.rampline.streams.Bench.PAIR;
import static dev.rampline.streams.Bench.definition;
import static dev.rampline.streams.Bench.forecast;
import static dev.rampline.streams.Bench.hour;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.rampline.dispatch.Dispatcher;
import dev.rampline.model.Case;
import dev.rampline.model.CaseJson;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Solver;
import dev.rampline.model.Thermal;
import dev.rampline.schemas.Clock;
import dev.rampline.schemas.Rejection;
import dev.rampline.schemas.Schedule;
import dev.rampline.schemas.SetpointKey;
import dev.rampline.schemas.UnitStatus;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.streams.test.TestRecord;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class SystemsLifecycleTest {
  @TempDir Path folder;
  @AutoClose Bench bench;

  @Test
  void holdsForecastsThatArriveJustBeforeTheirSystem() {
    bench = new Bench(folder);
    bench.send(Topic.LOAD, forecast("pair", DAY, 110.0));
    bench.restart();
    bench.send(Topic.LOAD, forecast("pair", hour(1), 120.0));
    bench.define(definition(PAIR, Clock.EVENT));

    assertThat(bench.schedules())
        .extracting(schedule -> schedule.getIntervals().get(0).getLoadMw())
        .containsExactly(110.0, 120.0);
    assertThat(bench.rejections()).isEmpty();
  }

  @Test
  void holdsThemForOnlySoLong() {
    bench = new Bench(folder);
    bench.send(Topic.LOAD, forecast("nobody", DAY, 1.0));
    assertThat(bench.rejections()).isEmpty();

    bench.pass(Inbox.PATIENCE);

    assertThat(bench.rejections())
        .extracting(Rejection::getReason)
        .containsExactly("unknown system \"nobody\"");
    assertThat(bench.stored()).isEmpty();
  }

  @Test
  void carriesStateOverToAReplacementAndWithdrawsTheUnitsThatAreGone() {
    bench = runningUntilHourOne();
    Case replaced =
        PAIR.toBuilder()
            .units(List.of(PAIR.thermal().get(0), Thermal.of("C", 0, 300, new Quadratic(0, 40, 0))))
            .build();
    bench.define(definition(replaced, Clock.EVENT));

    Schedule revised = bench.schedules().get(0);
    assertThat(revised)
        .extracting(Schedule::getStart, Schedule::getRevision)
        .containsExactly(hour(1), 2);
    assertThat(revised.getIntervals().get(0).getPowerMw()).containsOnlyKeys("A", "C");
    assertThat(revised.getIntervals().get(0).getPowerMw().get("A")).isCloseTo(90, within(1e-3));
    assertThat(bench.records(Topic.SETPOINTS))
        .filteredOn(record -> record.value() == null)
        .extracting(TestRecord::key)
        .containsExactly(new SetpointKey("pair", "B"));
  }

  @Test
  void keepsTheOldDefinitionWhenABrokenOneIsSent() {
    bench = runningUntilHourOne();
    bench.define(
        definition(PAIR, Clock.EVENT)
            .setCaseJson(CaseJson.write(PAIR).replace("\"minMw\": 0", "\"minMw\": 900")));
    bench.define(definition(PAIR, Clock.EVENT).setZone("Mars/Olympus"));
    bench.define(definition(PAIR, Clock.EVENT).setAwaitedFeeds(List.of("lode")));
    bench.send(Topic.LOAD, forecast("pair", hour(2), 150.0));

    assertThat(bench.rejections())
        .extracting(Rejection::getReason)
        .satisfiesExactly(
            reason -> assertThat(reason).startsWith("caseJson: thermal A: minMw (900)"),
            reason -> assertThat(reason).startsWith("zone \"Mars/Olympus\""),
            reason -> assertThat(reason).startsWith("awaitedFeeds: unknown feed \"lode\""));
    assertThat(bench.schedules().get(0).getIntervals().get(0).getPowerMw().get("A"))
        .isCloseTo(110, within(1e-3));
  }

  @Test
  void takesTheSameDefinitionAgainAsNoChange() {
    bench = runningUntilHourOne();
    bench.restart();
    bench.define(definition(PAIR, Clock.EVENT));

    assertThat(bench.schedules()).isEmpty();
  }

  @Test
  void leavesNothingBehindOfARemovedSystem() {
    bench = runningUntilHourOne();
    bench.send(
        Topic.UNIT_STATUS, new UnitStatus("pair", "A", hour(9), false, null, null, null, null));
    bench.send(Topic.SYSTEMS, "pair", null);

    assertThat(bench.stored()).isEmpty();
    assertThat(bench.records(Topic.SETPOINTS))
        .extracting(TestRecord::key, TestRecord::value)
        .containsExactly(
            tuple(new SetpointKey("pair", "A"), null), tuple(new SetpointKey("pair", "B"), null));
  }

  @Test
  void removesASystemByAKeyInConfluentsWireFormat() {
    bench = runningUntilHourOne();
    bench.send(Topic.SYSTEMS, "\0\0\0\0\7\10pair", null);

    assertThat(bench.stored()).isEmpty();
  }

  @Test
  void removesASystemByAnAvroKeyWhoseSchemaIsInAHeader() {
    bench = runningUntilHourOne();
    bench.send(Topic.SYSTEMS, tombstone("\10pair", "__key_schema_id"));

    assertThat(bench.stored()).isEmpty();
  }

  @Test
  void takesAPlainKeyForWhatItIsWhateverItsHeaderSays() {
    bench = runningUntilHourOne();
    bench.send(Topic.SYSTEMS, tombstone("pair", "__key_schema_id"));

    assertThat(bench.stored()).isEmpty();
  }

  @Test
  void passesOverACopyThatWasWrittenOnlyForCompaction() {
    bench = runningUntilHourOne();
    bench.send(Topic.SYSTEMS, tombstone("pair", SystemRecords.COPY_HEADER));

    assertThat(bench.stored()).isNotEmpty();
    assertThat(bench.rejections()).isEmpty();
  }

  private TestRecord<String, byte[]> tombstone(String key, String header) {
    return new TestRecord<>(key, null, new RecordHeaders().add(header, new byte[17]), bench.now());
  }

  @Test
  void reportsASolveThatThrowsAndGoesOnWithTheOtherSystems() {
    Solver broken =
        (problem, options) -> {
          throw new ArithmeticException("singular");
        };
    bench =
        new Bench(
            folder,
            Map.of(),
            topology ->
                topology.withSolvers(
                    system -> system.getSystem().equals("ill") ? broken : new Dispatcher()));
    bench.define(definition(PAIR, Clock.EVENT).setSystem("ill"));
    bench.define(definition(PAIR, Clock.EVENT));
    for (int hour = 0; hour < 2; hour++) {
      bench.send(Topic.LOAD, forecast("ill", hour(hour), 150.0));
      bench.send(Topic.LOAD, forecast("pair", hour(hour), 150.0));
    }

    assertThat(bench.schedules()).extracting(Schedule::getSystem).containsExactly("pair", "pair");
    assertThat(bench.rejections())
        .hasSize(2)
        .allMatch(
            rejection ->
                rejection.getSystem().equals("ill") && rejection.getReason().contains("singular"));
  }

  @Test
  void cutsAScheduleThatExceedsTheRecordSizeAndSaysSo() {
    bench = new Bench(folder, Map.of("max.request.size", 12_000), UnaryOperator.identity());
    bench.define(definition(PAIR, Clock.EVENT).setHorizonHours(300));
    bench.send(Topic.LOAD, forecast("pair", DAY, 150.0));

    Schedule schedule = bench.schedules().get(0);
    assertThat(OfflineSerde.encode(schedule).length).isBetween(6_000, 12_000);
    assertThat(schedule.getWarnings().get(0)).endsWith(" of its 300 intervals");
    assertThat(bench.stored().values()).allMatch(value -> value.length < 12_000);

    bench.restart();
    bench.send(Topic.LOAD, forecast("pair", hour(1), 150.0));
    assertThat(bench.schedules().get(0).getIntervals().get(0).getPowerMw().get("A"))
        .isCloseTo(90, within(1e-3));
  }

  private Bench runningUntilHourOne() {
    Bench running = new Bench(folder);
    running.define(definition(PAIR, Clock.EVENT));
    running.send(Topic.LOAD, forecast("pair", DAY, 150.0));
    running.send(Topic.LOAD, forecast("pair", hour(1), 150.0));
    assertThat(running.schedules()).hasSize(2);
    assertThat(running.records(Topic.SETPOINTS)).hasSize(4);
    return running;
  }
}
