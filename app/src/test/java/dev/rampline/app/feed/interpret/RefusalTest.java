package dev.rampline.app.feed.interpret;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rampline.app.feed.FeedLimits;
import dev.rampline.app.feed.text.FeedFile;
import dev.rampline.model.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefusalTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "'<feed><entry>2026-03-14 01:00 5</entry></feed>' > is XML",
        "'<!DOCTYPE html><html></html>' > is an HTML page",
        "'%PDF-1.7' > is not text",
        "'2026 3 14 1 5.5\n2026 3 14 2 5.5' > there is no header",
        "'time,load\n03/14 01:00,1\n03/14 02:00,2' > no year",
        "'Zeit;Last\n14.03. 13:00;1\n14.03. 14:00;2' > no year",
        "'time,load\n14 Mar 13:00,1\n14 Mar 14:00,2' > no year",
        "'Month,Day,Hour,load\n3,14,1,5' > no year",
        "'Exported,2026-03-14\nload,temp\n1,2\n3,4' > no time column",
        "'time,load\n01:00,2' > no time column with a date",
        "'Hour;14.03.2026;15.03.2026\n1;5;6\n2;7;8' > a column per day",
      })
  void aFileWithNoTableIsRefusedByItsCause(String text, String cause) {
    assertRefused(text, cause);
  }

  @Test
  void daysOfValuesNeedAHeader() {
    assertRefused("200,1,KWH,30\n300,20260314" + ",0.5".repeat(48), "NEM12");
  }

  @Test
  void whatIsPastALimitIsRefusedByItsName() {
    String table = "time,load\n2026-03-14T00:00Z,1\n";
    assertRefused("note\n".repeat(300) + table, "first 300 lines, which is the limit");
    assertRefused(table + ",".repeat(FeedLimits.COLUMNS), "line 3: has more than 20,000 columns");
    assertRefused(
        table + "\"" + "x".repeat(2 * FeedLimits.ROW_CHARACTERS), "more than 1,000,000 characters");
    assertRefused("[".repeat(101), "100 levels of nesting");
  }

  @Test
  void linesAreCountedWithoutTheEmptyOnes() throws IOException {
    try (FeedFile file =
        new FeedFile(Files.writeString(folder.resolve("lines.csv"), "a\r\n\r\nb\rc\n\nd"), null)) {
      assertThat(file.hasMoreLinesThan(3)).isTrue();
      assertThat(file.hasMoreLinesThan(4)).isFalse();
    }
  }

  private void assertRefused(String text, String cause) {
    assertThatThrownBy(SampleFile.of(folder, text)::load)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }
}
