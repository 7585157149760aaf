import dev.rampline.schemas.RegistryDeserializer;
import dev.rampline.schemas.Schedule;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.serialization.StringDeserializer;

/** Usage: PrintSchedules BROKER REGISTRY */
public class PrintSchedules {
  public static void main(String[] args) {
    Map<String, Object> settings =
        Map.of(
            "bootstrap.servers", args[0],
            "schema.registry.url", args[1],
            "group.id", "print-schedules-java",
            "auto.offset.reset", "earliest",
            "isolation.level", "read_committed",
            "key.deserializer", StringDeserializer.class,
            "value.deserializer", RegistryDeserializer.class);
    try (var consumer = new KafkaConsumer<String, Schedule>(settings)) {
      consumer.subscribe(List.of("rampline.schedules"));
      while (true) {
        for (var record : consumer.poll(Duration.ofSeconds(1))) {
          Schedule schedule = record.value();
          var binding = schedule.getIntervals().get(0);
          System.out.printf(
              "%s %s %s %s%n",
              schedule.getSystem(), binding.getStart(), binding.getLoadMw(), binding.getPowerMw());
        }
      }
    }
  }
}
