"""Usage: follow_setpoints.py BROKER REGISTRY SYSTEM UNIT [TIME...]   (what the unit is to give now, or at those times)"""
import sys
import uuid
from datetime import datetime, timedelta, timezone

from confluent_kafka import avro

broker, registry_url, system, unit, *times = sys.argv[1:]
consumer = avro.AvroConsumer({
    "bootstrap.servers": broker,
    "schema.registry.url": registry_url,
    "group.id": f"follow-{uuid.uuid4()}",
    "auto.offset.reset": "earliest",
    "isolation.level": "read_committed",
})
consumer.subscribe(["rampline.setpoints", "rampline.schedules"])
setpoints, planned, shown = [], [], None  # each order is (from, until, MW)


def replace(orders, begins, ends, mw):
    oldest = begins - timedelta(days=16)  # further back than any plan reaches
    orders[:] = [(a, min(b, begins), p) for a, b, p in orders if oldest < b and a < begins] + [(begins, ends, mw)]


def order_at(time):
    return next((round(mw, 3) for begins, ends, mw in setpoints + planned if begins <= time < ends), None)


while True:
    message = consumer.poll(0.1)
    if message is not None and message.error():
        sys.exit(message.error())
    record = message.value() if message is not None else None
    if record and record["system"] == system and record.get("from") and not record.get("missed"):
        if record.get("unit") == unit:
            replace(setpoints, record["from"], record["until"], record["powerMw"])
        for interval in record.get("intervals", []):
            ends = interval["start"] + timedelta(minutes=record["intervalMinutes"])
            replace(planned, max(interval["start"], record["from"]), ends, interval["powerMw"].get(unit, 0))
    due = [order_at(time) for time in list(map(datetime.fromisoformat, times)) or [datetime.now(timezone.utc)]]
    if due != shown:
        print(*due, flush=True)
        shown = due
