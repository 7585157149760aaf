import dev.rampline.schemas.Forecast;
import dev.rampline.schemas.RegistrySerializer;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Map;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;

/** Usage: PublishLoad BROKER REGISTRY SYSTEM MW... (hourly, from the next full hour) */
public class PublishLoad {
  public static void main(String[] args) throws Exception {
    Forecast forecast =
        Forecast.newBuilder()
            .setSystem(args[2])
            .setStart(Instant.now().truncatedTo(ChronoUnit.HOURS).plus(1, ChronoUnit.HOURS))
            .setValues(Arrays.stream(args).skip(3).map(Double::valueOf).toList())
            .build();
    Map<String, Object> settings =
        Map.of(
            "bootstrap.servers", args[0],
            "schema.registry.url", args[1],
            "key.serializer", StringSerializer.class,
            "value.serializer", RegistrySerializer.class);
    try (var producer = new KafkaProducer<String, Forecast>(settings)) {
      producer.send(new ProducerRecord<>("rampline.load", forecast.getSystem(), forecast)).get();
    }
  }
}
