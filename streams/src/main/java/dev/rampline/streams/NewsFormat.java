package dev.rampline.streams;

import dev.rampline.rolling.Feed;
import dev.rampline.rolling.ForecastIssue;
import dev.rampline.rolling.News;
import dev.rampline.rolling.UnitReport;

/** The stored layout of forecasts and unit reports. */
final class NewsFormat {
  private NewsFormat() {}

  static void write(StoredWriter out, News news) {
    out.flag(news instanceof ForecastIssue);
    if (news instanceof ForecastIssue issue) {
      out.text(issue.feed().toString())
          .time(issue.start())
          .whole(issue.stepMinutes())
          .list(issue.values(), StoredWriter::number)
          .list(issue.sd(), StoredWriter::number)
          .time(issue.time());
    } else {
      writeReport(out, (UnitReport) news);
    }
  }

  static News read(StoredReader in) {
    return in.flag()
        ? new ForecastIssue(
            Feed.parse(in.text()),
            in.time(),
            in.count(),
            in.list(StoredReader::number),
            in.list(StoredReader::number),
            in.time())
        : readReport(in);
  }

  static void writeReport(StoredWriter out, UnitReport report) {
    out.text(report.unit())
        .time(report.time())
        .optional(report.available(), StoredWriter::flag)
        .optional(report.maxMw(), StoredWriter::number)
        .optional(report.meteredMw(), StoredWriter::number)
        .optional(report.volume(), StoredWriter::number)
        .optional(report.storedMwh(), StoredWriter::number);
  }

  static UnitReport readReport(StoredReader in) {
    return new UnitReport(
        in.text(),
        in.time(),
        in.optional(StoredReader::flag),
        in.optional(StoredReader::number),
        in.optional(StoredReader::number),
        in.optional(StoredReader::number),
        in.optional(StoredReader::number));
  }
}
