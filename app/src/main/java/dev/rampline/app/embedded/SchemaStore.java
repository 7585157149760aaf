package dev.rampline.app.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.SchemaCompatibility;

/** The embedded registry's subjects and schemas, kept in one file that is replaced atomically. */
final class SchemaStore {
  /** The components are named as in the registry's API. */
  record Version(String subject, int version, int id, String schema) {
    /** As in Confluent's registry it is the MD5 of the text, so it need not be stored. */
    String guid() {
      try {
        ByteBuffer hash =
            ByteBuffer.wrap(MessageDigest.getInstance("MD5").digest(schema.getBytes(UTF_8)));
        return new UUID(hash.getLong(), hash.getLong()).toString();
      } catch (NoSuchAlgorithmException error) {
        throw new IllegalStateException(error);
      }
    }

    ObjectNode toJson() {
      return JSON.createObjectNode()
          .put("subject", subject)
          .put("version", version)
          .put("id", id)
          .put("schema", schema);
    }
  }

  private static final int MAX_VERSIONS = 1000;
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Path file;
  private volatile List<Version> versions;

  SchemaStore(Path file) throws IOException {
    this.file = file;
    this.versions = Files.exists(file) ? read(file) : List.of();
  }

  List<String> subjects() {
    return versions.stream().map(Version::subject).distinct().sorted().toList();
  }

  /** Oldest first; empty for an unknown subject. */
  List<Version> versionsOf(String subject) {
    return versions.stream().filter(version -> version.subject().equals(subject)).toList();
  }

  Optional<Version> withId(long id) {
    return versions.stream().filter(version -> version.id() == id).findFirst();
  }

  Optional<Version> withGuid(String guid) {
    return versions.stream().filter(version -> version.guid().equalsIgnoreCase(guid)).findFirst();
  }

  Optional<Version> find(String subject, Schema schema) {
    return matching(versionsOf(subject), schema);
  }

  /** Adds a version that can read the subject's latest. A schema has one id in every subject. */
  synchronized Version register(String subject, Schema schema) {
    List<Version> earlier = versionsOf(subject);
    Optional<Version> known = matching(earlier, schema);
    if (known.isPresent()) {
      return known.get();
    }
    List<String> faults =
        earlier.isEmpty() ? List.of() : incompatibilities(schema, earlier.get(earlier.size() - 1));
    if (!faults.isEmpty()) {
      throw new RegistryError(
          409,
          "the schema cannot read what the latest version wrote: " + String.join("; ", faults));
    }
    if (versions.size() >= MAX_VERSIONS) {
      throw new RegistryError(
          422, "the embedded registry is full at " + MAX_VERSIONS + " versions");
    }
    int nextId = versions.stream().mapToInt(Version::id).max().orElse(0) + 1;
    int id = matching(versions, schema).map(Version::id).orElse(nextId);
    Version added = new Version(subject, earlier.size() + 1, id, schema.toString());
    save(Stream.concat(versions.stream(), Stream.of(added)).toList());
    return added;
  }

  /** Why a schema cannot read what a version wrote; empty if it is backward compatible. */
  static List<String> incompatibilities(Schema reader, Version writer) {
    Schema written = new Schema.Parser().parse(writer.schema());
    return SchemaCompatibility.checkReaderWriterCompatibility(reader, written)
        .getResult()
        .getIncompatibilities()
        .stream()
        .map(fault -> fault.getType() + " at " + fault.getLocation() + ": " + fault.getMessage())
        .toList();
  }

  private static Optional<Version> matching(List<Version> among, Schema schema) {
    String text = schema.toString();
    return among.stream().filter(version -> version.schema().equals(text)).findFirst();
  }

  private void save(List<Version> all) {
    ArrayNode json = JSON.createArrayNode();
    all.forEach(version -> json.add(version.toJson()));
    Path next = file.resolveSibling(file.getFileName() + ".next");
    try {
      Files.writeString(next, json.toString(), CREATE, TRUNCATE_EXISTING, SYNC);
      Files.move(next, file, ATOMIC_MOVE);
    } catch (IOException error) {
      throw new RegistryError(RegistryError.STORE_FAILED, "cannot store the schema: " + error);
    }
    versions = all;
  }

  private static List<Version> read(Path file) throws IOException {
    List<Version> versions = new ArrayList<>();
    for (JsonNode entry : JSON.readTree(file.toFile())) {
      versions.add(
          new Version(
              entry.path("subject").asText(),
              entry.path("version").asInt(),
              entry.path("id").asInt(),
              entry.path("schema").asText()));
    }
    return versions;
  }
}
