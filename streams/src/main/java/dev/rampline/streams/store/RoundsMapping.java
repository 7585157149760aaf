package dev.rampline.streams.store;

import dev.rampline.rolling.Period;
import dev.rampline.rolling.PlantState;
import dev.rampline.rolling.Restriction;
import dev.rampline.rolling.RunOrders;
import dev.rampline.rolling.internal.Readings;
import dev.rampline.rolling.internal.Round;
import dev.rampline.streams.store.avro.StoredPeriod;
import dev.rampline.streams.store.avro.StoredPlant;
import dev.rampline.streams.store.avro.StoredRestriction;
import dev.rampline.streams.store.avro.StoredRound;
import dev.rampline.streams.store.avro.StoredRounds;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A system's rounds and their plant states as stored records, and back. */
final class RoundsMapping {
  private RoundsMapping() {}

  static StoredRounds toAvro(List<Round> rounds) {
    return new StoredRounds(rounds.stream().map(RoundsMapping::stored).toList());
  }

  static List<Round> fromAvro(StoredRounds stored) {
    return stored.getRounds().stream().map(RoundsMapping::round).toList();
  }

  private static StoredRound stored(Round round) {
    PlantState closing = round.closing();
    return StoredRound.newBuilder()
        .setOpening(stored(round.opening()))
        .setReadings(round.readings().reports().stream().map(NewsMapping::stored).toList())
        .setRevision(round.revision())
        .setDue(round.due())
        .setClosing(closing == null ? null : stored(closing))
        .build();
  }

  private static StoredPlant stored(PlantState plant) {
    Map<String, StoredRestriction> restrictions = new HashMap<>();
    plant
        .restrictions()
        .forEach((unit, restriction) -> restrictions.put(unit, stored(restriction)));
    return StoredPlant.newBuilder()
        .setStart(plant.start().toEpochMilli())
        .setSince(plant.since().toEpochMilli())
        .setCarried(StoredNames.byPiece(plant.units()))
        .setRestrictions(restrictions)
        .setPlan(PlanMapping.toAvro(plant.plan()))
        .setSpending(SpendingMapping.toAvro(plant.spending()))
        .build();
  }

  private static StoredRestriction stored(Restriction restriction) {
    return StoredRestriction.newBuilder()
        .setAvailable(restriction.available())
        .setAvailableAt(restriction.availableAt().toEpochMilli())
        .setMaxMw(restriction.maxMw())
        .setMaxMwAt(restriction.maxMwAt().toEpochMilli())
        .setPeriods(restriction.periods().stream().map(RoundsMapping::stored).toList())
        .setRunOrders(
            restriction.runOrders().periods().stream().map(RoundsMapping::stored).toList())
        .setRunOrderLiftedAt(restriction.runOrders().liftedAt().toEpochMilli())
        .build();
  }

  private static StoredPeriod stored(Period period) {
    return StoredPeriod.newBuilder()
        .setFrom(period.from().toEpochMilli())
        .setUntil(period.until().toEpochMilli())
        .setCeilingMw(period.ceilingMw())
        .setAnnouncedAt(period.announcedAt().toEpochMilli())
        .build();
  }

  private static Round round(StoredRound stored) {
    StoredPlant closing = stored.getClosing();
    return new Round(
        plant(stored.getOpening()),
        new Readings(stored.getReadings().stream().map(NewsMapping::report).toList()),
        stored.getRevision(),
        stored.getDue(),
        closing == null ? null : plant(closing));
  }

  private static PlantState plant(StoredPlant stored) {
    Map<String, Restriction> restrictions = new HashMap<>();
    stored
        .getRestrictions()
        .forEach((unit, restriction) -> restrictions.put(unit, restriction(restriction)));
    return new PlantState(
        Instant.ofEpochMilli(stored.getStart()),
        Instant.ofEpochMilli(stored.getSince()),
        StoredNames.byUnit(stored.getCarried()),
        restrictions,
        PlanMapping.fromAvro(stored.getPlan()),
        SpendingMapping.fromAvro(stored.getSpending()));
  }

  private static Restriction restriction(StoredRestriction stored) {
    return new Restriction(
        stored.getAvailable(),
        Instant.ofEpochMilli(stored.getAvailableAt()),
        stored.getMaxMw(),
        Instant.ofEpochMilli(stored.getMaxMwAt()),
        stored.getPeriods().stream().map(RoundsMapping::period).toList(),
        new RunOrders(
            stored.getRunOrders().stream().map(RoundsMapping::period).toList(),
            Instant.ofEpochMilli(stored.getRunOrderLiftedAt())));
  }

  private static Period period(StoredPeriod stored) {
    return new Period(
        Instant.ofEpochMilli(stored.getFrom()),
        Instant.ofEpochMilli(stored.getUntil()),
        stored.getCeilingMw(),
        Instant.ofEpochMilli(stored.getAnnouncedAt()));
  }
}
