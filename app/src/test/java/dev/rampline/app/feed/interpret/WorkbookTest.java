package dev.rampline.app.feed.interpret;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rampline.model.BadInputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookTest {
  @TempDir Path folder;

  @Test
  void readsDateTimeAndNumberCellsFromTheFirstSheetWithATable() throws IOException {
    SampleFile sample = SampleFile.of(folder, workbook());

    assertThat(sample.load("--zone", "UTC")).isEqualTo("2026-01-13T00Z 1.125 2.125");
    assertThat(sample.notes()).contains("sheet \"North\"");
  }

  @Test
  void aSheetIsPickedByName() throws IOException {
    SampleFile sample = SampleFile.of(folder, workbook());

    assertThat(sample.load("--zone", "UTC", "--sheet", "south"))
        .isEqualTo("2026-01-13T00Z 2.25 4.25");
    assertThatThrownBy(() -> sample.load("--sheet", "Suoth"))
        .hasMessageContaining("did you mean \"South\"");
  }

  @Test
  void aCutOffWorkbookIsBadInput() throws IOException {
    SampleFile sample = SampleFile.of(folder, Arrays.copyOf(workbook(), 500));

    assertThatThrownBy(sample::load)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("not a readable xlsx workbook");
  }

  @Test
  void aWorkbookNeedsNoStyles() throws IOException {
    Path file = folder.resolve("plain.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook workbook = new Workbook(out, "test", "1.0")) {
      Worksheet sheet = workbook.newWorksheet("Load");
      sheet.value(0, 0, "2026-01-13T00:00Z");
      sheet.value(0, 1, 7);
    }
    try (FileSystem parts = FileSystems.newFileSystem(file)) {
      Files.delete(parts.getPath("xl/styles.xml"));
      Path types = parts.getPath("[Content_Types].xml");
      Files.writeString(
          types, Files.readString(types).replaceAll("<Override[^>]*styles[^>]*>", ""));
    }
    assertThat(new SampleFile(file).load()).isEqualTo("2026-01-13T00Z 7");
  }

  private static byte[] workbook() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
      workbook.newWorksheet("About").value(0, 0, "Hourly load");
      fill(workbook.newWorksheet("North"), 1);
      fill(workbook.newWorksheet("South"), 2);
    }
    return bytes.toByteArray();
  }

  private static void fill(Worksheet sheet, int scale) {
    sheet.value(0, 0, "Report");
    sheet.value(2, 1, "Date");
    sheet.value(2, 2, "Time");
    sheet.value(2, 3, "Load");
    for (int hour = 0; hour < 2; hour++) {
      sheet.value(3 + hour, 1, LocalDate.of(2026, 1, 13));
      sheet.style(3 + hour, 1).format("dd/mm/yyyy").set();
      sheet.value(3 + hour, 2, hour / 24.0);
      sheet.style(3 + hour, 2).format("h:mm").set();
      sheet.value(3 + hour, 3, scale * (hour + 1.125));
    }
  }
}
