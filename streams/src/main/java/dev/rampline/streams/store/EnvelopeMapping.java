package dev.rampline.streams.store;

import dev.rampline.streams.store.avro.StoredDefinition;
import dev.rampline.streams.store.avro.StoredEnvelope;
import dev.rampline.streams.store.avro.StoredRefusal;
import dev.rampline.streams.store.avro.StoredTold;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** An envelope as its stored record, and back. */
final class EnvelopeMapping {
  private EnvelopeMapping() {}

  static StoredEnvelope toAvro(Envelope envelope) {
    Envelope.Origin origin = envelope.origin();
    return StoredEnvelope.newBuilder()
        .setTopic(origin.topic())
        .setPartition(origin.partition())
        .setOffset(origin.offset())
        .setRecordTime(origin.time().toEpochMilli())
        .setContent(stored(envelope.content()))
        .build();
  }

  static Envelope fromAvro(StoredEnvelope stored) {
    return new Envelope(
        new Envelope.Origin(
            stored.getTopic(),
            stored.getPartition(),
            stored.getOffset(),
            Instant.ofEpochMilli(stored.getRecordTime())),
        content(stored.getContent()));
  }

  private static @Nullable Object stored(Envelope.Content content) {
    if (content instanceof Envelope.Told told) {
      return StoredTold.newBuilder()
          .setNews(NewsMapping.toAvro(told.news()))
          .setDated(told.dated())
          .build();
    } else if (content instanceof Envelope.Defined defined) {
      return DefinitionMapping.toAvro(defined.definition());
    } else if (content instanceof Envelope.Refused refused) {
      return StoredRefusal.newBuilder()
          .setReason(refused.reason())
          .setPayload(refused.payload())
          .build();
    } else if (content instanceof Envelope.Removed) {
      return null;
    }
    throw new IllegalStateException("no stored record for " + content.getClass());
  }

  private static Envelope.Content content(@Nullable Object stored) {
    if (stored == null) {
      return new Envelope.Removed();
    } else if (stored instanceof StoredTold told) {
      return new Envelope.Told(NewsMapping.fromAvro(told.getNews()), told.getDated());
    } else if (stored instanceof StoredDefinition definition) {
      return new Envelope.Defined(DefinitionMapping.fromAvro(definition));
    }
    StoredRefusal refusal = (StoredRefusal) stored;
    return new Envelope.Refused(refusal.getReason(), refusal.getPayload());
  }
}
