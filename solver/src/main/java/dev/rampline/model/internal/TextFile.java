package dev.rampline.model.internal;

import dev.rampline.model.BadInputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Function;

/** Opens a user's text file, however an editor or spreadsheet encoded it. Not API. */
public final class TextFile {
  private static final int SAMPLE_BYTES = 1 << 20;
  private static final int BYTE_ORDER_MARK = 0xFEFF;

  private TextFile() {}

  /** The text without its byte-order mark. */
  public static BufferedReader open(Path file) throws IOException {
    return decode(Files.newInputStream(file));
  }

  /** Reads UTF-8, UTF-16 or UTF-32, marked or not; anything else is taken for Windows-1252. */
  public static BufferedReader decode(InputStream bytes) throws IOException {
    return decode(bytes, TextFile::charsetOf);
  }

  /** Reads the text in the encoding that {@code choice} picks from its first bytes. */
  public static BufferedReader decode(InputStream bytes, Function<byte[], Charset> choice)
      throws IOException {
    try {
      PushbackInputStream input = new PushbackInputStream(bytes, SAMPLE_BYTES);
      byte[] sample = input.readNBytes(SAMPLE_BYTES);
      input.unread(sample);
      BufferedReader text = new BufferedReader(new InputStreamReader(input, choice.apply(sample)));
      do {
        text.mark(1);
      } while (text.read() == BYTE_ORDER_MARK);
      text.reset();
      return text;
    } catch (IOException error) {
      bytes.close();
      throw error;
    }
  }

  /** Why a file could not be read, in a user's words. The caller adds the file's name. */
  public static BadInputException unreadable(IOException error) {
    if (error instanceof NoSuchFileException) {
      return new BadInputException("no such file");
    }
    if (error instanceof AccessDeniedException) {
      return new BadInputException("permission denied");
    }
    return new BadInputException("cannot be read: " + error.getMessage());
  }

  /** The form of Unicode that a file starts in, or else Windows-1252. */
  public static Charset charsetOf(byte[] sample) {
    if (sample.length >= 4) {
      int first = ByteBuffer.wrap(sample).getInt();
      if (first == 0xFFFE0000 || first == BYTE_ORDER_MARK) {
        return Charset.forName("UTF-32");
      }
      if (first >>> 16 == 0xFFFE || (sample[1] == 0 && sample[3] == 0)) {
        return StandardCharsets.UTF_16LE;
      }
      if (first >>> 16 == BYTE_ORDER_MARK || (sample[0] == 0 && sample[2] == 0)) {
        return StandardCharsets.UTF_16BE;
      }
    }
    boolean notUtf8 =
        StandardCharsets.UTF_8
            .newDecoder()
            .decode(ByteBuffer.wrap(sample), CharBuffer.allocate(sample.length), false)
            .isError();
    return notUtf8 ? Charset.forName("windows-1252") : StandardCharsets.UTF_8;
  }
}
