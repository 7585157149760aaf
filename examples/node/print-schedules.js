// Usage: print-schedules.js BROKER REGISTRY
import { SchemaRegistry } from "@kafkajs/confluent-schema-registry";
import { Kafka, logLevel } from "kafkajs";

const [broker, registryUrl] = process.argv.slice(2);
const registry = new SchemaRegistry({ host: registryUrl });
const kafka = new Kafka({ brokers: [broker], logLevel: logLevel.ERROR });
const consumer = kafka.consumer({ groupId: "print-schedules-node", readUncommitted: false });
await consumer.connect();
await consumer.subscribe({ topics: ["rampline.schedules"], fromBeginning: true });
await consumer.run({
  eachMessage: async ({ message }) => {
    const schedule = await registry.decode(message.value);
    const { loadMw, powerMw } = schedule.intervals[0];
    console.log(`${schedule.system} ${new Date(schedule.start).toISOString()} ${loadMw} ${JSON.stringify(powerMw)}`);
  },
});
