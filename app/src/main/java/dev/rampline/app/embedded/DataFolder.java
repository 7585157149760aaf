package dev.rampline.app.embedded;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.rampline.model.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.common.utils.Utils;

/** The folder in which one process at a time keeps the broker's logs, schemas and local state. */
public final class DataFolder implements AutoCloseable {
  private static final String FORMAT = "1";

  /** Closing any channel to a file drops the process's lock on it, so never open a second one. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path root;
  private final boolean temporary;
  private final FileChannel lock;

  private DataFolder(Path root, boolean temporary) throws IOException {
    this.root = root;
    this.temporary = temporary;
    this.lock = lock(root);
  }

  /** Opens a folder that outlives the process, and creates it if need be. */
  public static DataFolder lasting(Path path) {
    if (Files.exists(path) && !Files.isDirectory(path)) {
      throw new BadInputException("data folder " + path + ": this is a file");
    }
    try {
      Files.createDirectories(path);
      requireKnownFormat(path);
      return new DataFolder(path.toRealPath(), false);
    } catch (IOException error) {
      String reason =
          error instanceof FileSystemException fault && fault.getReason() != null
              ? fault.getReason()
              : error.toString();
      throw new IllegalStateException("data folder " + path + " cannot be used: " + reason, error);
    }
  }

  /** Makes a folder that is removed on closing. */
  public static DataFolder temporary() {
    try {
      return new DataFolder(Files.createTempDirectory("rampline-"), true);
    } catch (IOException error) {
      throw new UncheckedIOException("cannot make a temporary folder: " + error, error);
    }
  }

  /**
   * Kafka Streams' local state, which it rebuilds from the cluster if it is lost. Each cluster has
   * its own, since Kafka Streams would take one's state for another's.
   */
  public Path state(String clusterId) {
    return root.resolve("state").resolve(clusterId.replaceAll("[^\\w-]", "_"));
  }

  /** A name that lasts as long as the folder, by which a cluster knows a restarted instance. */
  public String instanceId() {
    Path file = root.resolve("instance-id");
    try {
      if (!Files.exists(file) || Files.size(file) == 0) {
        Files.writeString(file, "rampline-" + UUID.randomUUID() + "\n");
      }
      return Files.readString(file).strip();
    } catch (IOException error) {
      throw new UncheckedIOException("cannot use " + file + ": " + error, error);
    }
  }

  Path brokerLogs() {
    return root.resolve("kafka");
  }

  Path schemas() {
    return root.resolve("schemas.json");
  }

  boolean isTemporary() {
    return temporary;
  }

  @Override
  public void close() {
    try {
      lock.close();
      HELD.remove(root);
      if (temporary) {
        Utils.delete(root.toFile());
      }
    } catch (IOException error) {
      throw new UncheckedIOException("cannot close " + root + ": " + error, error);
    }
  }

  private static FileChannel lock(Path root) throws IOException {
    if (HELD.add(root)) {
      boolean locked = false;
      try {
        FileChannel channel = FileChannel.open(root.resolve("lock"), CREATE, WRITE);
        locked = channel.tryLock() != null;
        if (locked) {
          return channel;
        }
        channel.close();
      } finally {
        if (!locked) {
          HELD.remove(root);
        }
      }
    }
    throw new IllegalStateException(
        "data folder "
            + root
            + " is in use by another Rampline; stop that one, or choose another with --data-dir");
  }

  private static void requireKnownFormat(Path root) throws IOException {
    Path file = root.resolve("format");
    if (!Files.exists(file) || Files.size(file) == 0) {
      Files.writeString(file, FORMAT + "\n");
    }
    if (!Files.readString(file).strip().equals(FORMAT)) {
      throw new BadInputException(
          "data folder " + root + ": not of format " + FORMAT + "; did a newer Rampline write it?");
    }
  }
}
