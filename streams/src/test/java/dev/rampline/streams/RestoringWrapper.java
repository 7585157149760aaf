package dev.rampline.streams;

import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.TopologyConfig;
import org.apache.kafka.streams.processor.api.FixedKeyProcessorSupplier;
import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.ProcessorSupplier;
import org.apache.kafka.streams.processor.api.ProcessorWrapper;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.processor.api.WrappedFixedKeyProcessorSupplier;
import org.apache.kafka.streams.processor.api.WrappedProcessorSupplier;
import org.apache.kafka.streams.state.KeyValueStore;

/** Fills the store before the dispatcher starts, since the test driver restores no changelog. */
public final class RestoringWrapper implements ProcessorWrapper {
  private static Map<String, byte[]> stored = Map.of();

  static Topology topology(
      DispatchTopology dispatcher, Properties settings, Map<String, byte[]> entries) {
    stored = entries;
    Map<Object, Object> wrapped = new HashMap<>(settings);
    wrapped.put(StreamsConfig.BOOTSTRAP_SERVERS_CONFIG, "unused:9092");
    wrapped.put(StreamsConfig.PROCESSOR_WRAPPER_CLASS_CONFIG, RestoringWrapper.class);
    StreamsBuilder builder = new StreamsBuilder(new TopologyConfig(new StreamsConfig(wrapped)));
    dispatcher.addTo(builder);
    return builder.build();
  }

  @Override
  public <K, V, L, W> WrappedProcessorSupplier<K, V, L, W> wrapProcessorSupplier(
      String name, ProcessorSupplier<K, V, L, W> supplier) {
    return name.equals("dispatch") ? () -> restoring(supplier.get()) : supplier::get;
  }

  @Override
  public <K, V, W> WrappedFixedKeyProcessorSupplier<K, V, W> wrapFixedKeyProcessorSupplier(
      String name, FixedKeyProcessorSupplier<K, V, W> supplier) {
    return ProcessorWrapper.asWrappedFixedKey(supplier);
  }

  private static <K, V, L, W> Processor<K, V, L, W> restoring(Processor<K, V, L, W> processor) {
    return new Processor<>() {
      @Override
      public void init(ProcessorContext<L, W> context) {
        KeyValueStore<String, byte[]> store = context.getStateStore(DispatchTopology.STORE);
        stored.forEach(store::put);
        processor.init(context);
      }

      @Override
      public void process(Record<K, V> record) {
        processor.process(record);
      }

      @Override
      public void close() {
        processor.close();
      }
    };
  }
}
