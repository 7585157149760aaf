"""Usage: print_schedules.py BROKER REGISTRY"""
import sys

from confluent_kafka import avro

broker, registry_url = sys.argv[1:]
consumer = avro.AvroConsumer({
    "bootstrap.servers": broker,
    "schema.registry.url": registry_url,
    "group.id": "print-schedules-python",
    "auto.offset.reset": "earliest",
    "isolation.level": "read_committed",
})
consumer.subscribe(["rampline.schedules"])
while True:
    message = consumer.poll(1)
    if message is None:
        continue
    if message.error():
        sys.exit(message.error())
    schedule = message.value()
    binding = schedule["intervals"][0]
    print(schedule["system"], schedule["start"], binding["loadMw"], binding["powerMw"])
