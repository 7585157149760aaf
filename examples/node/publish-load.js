// Usage: publish-load.js BROKER REGISTRY SYSTEM MW...   (hourly, from the next full hour)
import { SchemaRegistry } from "@kafkajs/confluent-schema-registry";
import { Kafka, Partitioners, logLevel } from "kafkajs";

const HOUR_MILLIS = 3_600_000;
const [broker, registryUrl, system, ...loadMw] = process.argv.slice(2);
const forecast = {
  system,
  start: (Math.floor(Date.now() / HOUR_MILLIS) + 1) * HOUR_MILLIS,
  values: loadMw.map(Number),
};

const registry = new SchemaRegistry({ host: registryUrl });
const value = await registry.encode(await registry.getLatestSchemaId("rampline.load-value"), forecast);
const kafka = new Kafka({ brokers: [broker], logLevel: logLevel.ERROR });
const producer = kafka.producer({ createPartitioner: Partitioners.DefaultPartitioner });
await producer.connect();
await producer.send({ topic: "rampline.load", messages: [{ key: system, value }] });
await producer.disconnect();
