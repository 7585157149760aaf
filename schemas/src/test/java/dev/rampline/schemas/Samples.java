package dev.rampline.schemas;

import java.io.IOException;
import org.apache.avro.Schema;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificDatumReader;

/** Generated records in which every field has a value of its own. */
final class Samples {
  private Samples() {}

  static <T> T of(Class<T> type) throws IOException {
    AvroSerdes.trustRecords();
    SpecificData model = SpecificData.getForClass(type);
    Schema schema = model.getSchema(type);
    byte[] bytes = GenericValues.encode(schema, new ReleasedSchemasTest().populated(schema));
    return new SpecificDatumReader<T>(schema, schema, model)
        .read(null, DecoderFactory.get().binaryDecoder(bytes, null));
  }
}
