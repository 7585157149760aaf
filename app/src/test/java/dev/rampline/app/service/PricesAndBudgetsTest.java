package dev.rampline.app.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rampline.app.embedded.DataFolder;
import dev.rampline.app.kafka.Connection;
import dev.rampline.app.testing.Client;
import dev.rampline.app.testing.Plant;
import dev.rampline.app.testing.SharedCluster;
import dev.rampline.model.Budget;
import dev.rampline.model.Case;
import dev.rampline.model.GridConnection;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Thermal;
import dev.rampline.schemas.Forecast;
import dev.rampline.schemas.Schedule;
import dev.rampline.streams.Topic;
import java.util.List;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Test;

class PricesAndBudgetsTest {
  private static final String ID = "site";
  private static final double PERMIT_MWH = 2400;

  @Test
  void aPermitIsSpentAgainstFedPricesAndOutlastsTheLossOfTheStateFolder() {
    Connection connection = SharedCluster.under("priced");
    Client client = new Client(connection);
    Case site =
        Case.builder(ID)
            .add(
                Thermal.of("own", 0, 1000, new Quadratic(0, 10, 0.01)),
                new GridConnection("grid", 1000, 0, 0, 0, 0))
            .budgets(List.of(new Budget("permit", Budget.Of.ENERGY, List.of("own"), PERMIT_MWH)))
            .build();
    // Imports are dear for four hours, so the whole permit goes on those.
    Forecast prices =
        new Forecast(
            ID, null, Plant.DAY, 240, List.of(90.0, -5.0, -5.0, -5.0, -5.0, -5.0), null, null);

    try (DataFolder folder = DataFolder.temporary();
        DispatchRunner runner = new DispatchRunner(connection, folder)) {
      client.define(Plant.definition(site));
      String topic = connection.names().of(Topic.IMPORT_PRICE);
      client.send(List.of(new ProducerRecord<>(topic, client.encode(Topic.IMPORT_PRICE, prices))));
      client.sendLoad(ID, 0, 1);
      client.read(
          Topic.SCHEDULES, Schedule.class, all -> all.stream().anyMatch(each -> ownMw(each) > 1));
      client.sendLoad(ID, 1, 2);
      client.schedules(ID, 2);
      runner.requireAlive();
    }
    try (DataFolder folder = DataFolder.temporary();
        DispatchRunner runner = new DispatchRunner(connection, folder)) {
      client.sendLoad(ID, 2, 3);
      List<Schedule> schedules = client.schedules(ID, 3);
      Schedule resumed = schedules.get(schedules.size() - 1);

      assertThat(ownMw(resumed)).isCloseTo(PERMIT_MWH / 4, within(0.01));
      assertThat(resumed.getBudgets().get("permit").getUsed()).isCloseTo(PERMIT_MWH, within(0.01));
      runner.requireAlive();
    }
  }

  private static double ownMw(Schedule schedule) {
    return schedule.getIntervals().get(0).getPowerMw().get("own");
  }
}
