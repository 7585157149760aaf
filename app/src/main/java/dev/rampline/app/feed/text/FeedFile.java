package dev.rampline.app.feed.text;

import dev.rampline.app.feed.FeedLimits;
import dev.rampline.model.BadInputException;
import dev.rampline.model.internal.TextFile;
import java.io.Closeable;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** A user's file, which can be read more than once. Closing it closes all that it opened. */
public final class FeedFile implements Closeable {
  private static final int SIGNATURE_BYTES = 8;
  private static final int BUFFER = 1 << 16;
  private static final long MAX_PIPED_BYTES = 1_000_000_000;

  private final Path file;
  private final boolean isCopy;
  private final @Nullable Charset stated;
  private final Set<Reader> opened = new HashSet<>();
  private @Nullable Charset charset;
  private boolean garbled;

  /** A pipe can be read only once, so it is copied to a temporary file. */
  public FeedFile(Path given, @Nullable Charset stated) throws IOException {
    this.stated = stated;
    isCopy = !Files.isRegularFile(given);
    file = isCopy ? copyOf(given) : given;
  }

  public Path file() {
    return file;
  }

  /** Its first bytes, padded with zeros. */
  public byte[] signature() throws IOException {
    try (InputStream bytes = Files.newInputStream(file)) {
      return Arrays.copyOf(bytes.readNBytes(SIGNATURE_BYTES), SIGNATURE_BYTES);
    }
  }

  /** Its text from the start, unpacked if it is gzipped. */
  public Reader text() throws IOException {
    byte[] signature = signature();
    boolean gzipped = signature[0] == 0x1f && signature[1] == (byte) 0x8b;
    Reader text =
        new FilterReader(
            TextFile.decode(gzipped ? unpacked() : Files.newInputStream(file), this::charset)) {
          @Override
          public void close() throws IOException {
            opened.remove(this);
            super.close();
          }
        };
    opened.add(text);
    return text;
  }

  /** At most this many characters from its start. */
  public String start(int characters) throws IOException {
    try (Reader text = text()) {
      StringBuilder start = new StringBuilder();
      char[] buffer = new char[BUFFER];
      for (int read = 0; read >= 0 && start.length() < characters; ) {
        start.append(buffer, 0, read);
        read = text.read(buffer, 0, Math.min(BUFFER, characters - start.length()));
      }
      return start.toString();
    }
  }

  /** Counts lines that are not empty, which is many times faster than reading them as rows. */
  public boolean hasMoreLinesThan(int limit) throws IOException {
    try (Reader text = text()) {
      char[] buffer = new char[BUFFER];
      long lines = 0;
      boolean atStart = true;
      for (int read = 0; read >= 0 && lines <= limit; read = text.read(buffer)) {
        for (int i = 0; i < read; i++) {
          boolean ends = buffer[i] == '\n' || buffer[i] == '\r';
          lines += atStart && !ends ? 1 : 0;
          atStart = ends;
        }
      }
      return lines > limit;
    }
  }

  /** What to tell the user if the text that was read is garbled; else null. */
  public @Nullable String encodingDoubt() {
    if (!garbled) {
      return null;
    }
    return (stated == null ? "its encoding is not recognised" : "its encoding is not " + stated)
        + ", so some of its text is garbled; name it with --encoding, like windows-1251 or Shift_JIS";
  }

  @Override
  public void close() throws IOException {
    for (Reader text : List.copyOf(opened)) {
      text.close();
    }
    if (isCopy) {
      Files.delete(file);
    }
  }

  private Charset charset(byte[] start) {
    if (charset == null) {
      charset = Encodings.of(start, stated);
      garbled = Encodings.garbles(charset, start);
    }
    return charset;
  }

  private InputStream unpacked() throws IOException {
    InputStream packed = Files.newInputStream(file);
    try {
      return new GZIPInputStream(packed, BUFFER);
    } catch (IOException error) {
      packed.close();
      throw error;
    }
  }

  private static Path copyOf(Path pipe) throws IOException {
    try (InputStream bytes = Files.newInputStream(pipe)) {
      Path copy = Files.createTempFile("rampline-feed", null);
      try (OutputStream out = Files.newOutputStream(copy)) {
        byte[] buffer = new byte[BUFFER];
        long size = 0;
        for (int read = 0; read >= 0; read = bytes.read(buffer)) {
          size += read;
          if (size > MAX_PIPED_BYTES) {
            throw FeedLimits.past(MAX_PIPED_BYTES, "bytes from a pipe");
          }
          out.write(buffer, 0, read);
        }
        return copy;
      } catch (IOException | BadInputException error) {
        Files.delete(copy);
        throw error;
      }
    }
  }
}
