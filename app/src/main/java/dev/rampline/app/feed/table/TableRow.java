package dev.rampline.app.feed.table;

import dev.rampline.app.feed.FeedLimits;
import dev.rampline.app.feed.words.Names;
import dev.rampline.model.BadInputException;
import java.util.List;

/** A line of a file or a row of a sheet, numbered from 1. */
public record TableRow(int line, List<String> rawCells) {
  /** What a text takes in the heap, beside its characters. */
  private static final int BYTES_PER_TEXT = 48;

  public TableRow {
    if (rawCells.size() > FeedLimits.COLUMNS) {
      throw FeedLimits.past(FeedLimits.COLUMNS, "columns").within("line " + line);
    }
    if (line > FeedLimits.LINES) {
      throw FeedLimits.tooManyRows(FeedLimits.LINES);
    }
  }

  long heapBytes() {
    return rawCells.stream().mapToLong(cell -> BYTES_PER_TEXT + cell.length()).sum();
  }

  int width() {
    return rawCells.size();
  }

  /** The cell without padding; empty outside the row. */
  public String cell(int column) {
    return column >= 0 && column < rawCells.size() ? Names.plain(rawCells.get(column)) : "";
  }

  /** The cells that are not empty. */
  public List<String> texts() {
    return rawCells.stream().map(Names::plain).filter(text -> !text.isEmpty()).toList();
  }

  boolean isBlank() {
    for (int column = 0; column < width(); column++) {
      if (!cell(column).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  public boolean isComment() {
    return cell(0).startsWith("#") && !cell(0).matches("#[A-Z/0]+[!?]?|#+");
  }

  public BadInputException fault(String problem) {
    return new BadInputException("line " + line + ": " + problem);
  }
}
