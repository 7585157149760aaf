"""Usage: publish_load.py BROKER REGISTRY SYSTEM MW...   (hourly, from the next full hour)"""
import sys
from datetime import datetime, timedelta, timezone

from confluent_kafka import avro

broker, registry_url, system, *load_mw = sys.argv[1:]
this_hour = datetime.now(timezone.utc).replace(minute=0, second=0, microsecond=0)
forecast = {
    "system": system,
    "start": this_hour + timedelta(hours=1),
    "stepMinutes": 60,
    "values": [float(mw) for mw in load_mw],
}

registry = avro.CachedSchemaRegistryClient({"url": registry_url})
_, schema, _ = registry.get_latest_schema("rampline.load-value")
producer = avro.AvroProducer({"bootstrap.servers": broker}, schema_registry=registry)
errors = []
producer.produce(topic="rampline.load", value=forecast, value_schema=schema,
                 on_delivery=lambda error, _: errors.append(error))
producer.flush()
sys.exit(errors[0])
