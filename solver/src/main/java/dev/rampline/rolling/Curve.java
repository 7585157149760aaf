package dev.rampline.rolling;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The newest forecast for each moment that any issue of one feed has covered. It keeps each issue's
 * own steps, so that issues of any step combine. Not API.
 *
 * @param pieces in order, and not overlapping
 * @param issuedAt when the newest issue was made
 */
public record Curve(List<Piece> pieces, Instant issuedAt) {
  /** A value that holds from one time up to another. Times are milliseconds since 1970. */
  public record Piece(long from, long to, double value, double sd, long issuedAt) {
    private Piece between(long start, long end) {
      return start == from && end == to ? this : new Piece(start, end, value, sd, issuedAt);
    }
  }

  /** A value for one interval, with its standard deviation. */
  record Point(double value, double sd) {
    static final Point ZERO = new Point(0, 0);
  }

  static final Curve EMPTY = new Curve(List.of(), Instant.MIN);

  public Curve {
    pieces = List.copyOf(pieces);
  }

  static Curve of(ForecastIssue issue) {
    long step = Duration.ofMinutes(issue.stepMinutes()).toMillis();
    long issuedAt = issue.time().toEpochMilli();
    long from = issue.start().toEpochMilli();
    List<Piece> pieces = new ArrayList<>(issue.values().size());
    for (int i = 0; i < issue.values().size(); i++, from += step) {
      double sd = issue.sd().isEmpty() ? 0 : issue.sd().get(i);
      pieces.add(new Piece(from, from + step, issue.values().get(i), sd, issuedAt));
    }
    return new Curve(pieces, issue.time());
  }

  /** The newer of the two at each moment; {@code other} wins a tie. The far end may be cut off. */
  Curve overlaid(Curve other) {
    List<Piece> merged = new ArrayList<>();
    int mine = 0;
    int theirs = 0;
    long now = Long.MIN_VALUE;
    while ((mine < pieces.size() || theirs < other.pieces.size())
        && merged.size() < ForecastIssue.MAX_VALUES) {
      Piece a = mine < pieces.size() ? pieces.get(mine) : other.pieces.get(theirs);
      Piece b = theirs < other.pieces.size() ? other.pieces.get(theirs) : a;
      now = Math.max(now, Math.min(a.from, b.from));
      long until = Math.min(a.from > now ? a.from : a.to, b.from > now ? b.from : b.to);
      boolean takeMine = a.from <= now && (b.from > now || a.issuedAt > b.issuedAt);
      merged.add((takeMine ? a : b).between(now, until));
      now = until;
      mine += a.to == now ? 1 : 0;
      theirs += b.to == now ? 1 : 0;
    }
    return new Curve(merged, issuedAt.isAfter(other.issuedAt) ? issuedAt : other.issuedAt);
  }

  /** What lies at or after a time. */
  Curve from(Instant time) {
    long start = time.toEpochMilli();
    List<Piece> rest = new ArrayList<>(pieces.subList(firstEndingAfter(start), pieces.size()));
    if (!rest.isEmpty() && rest.get(0).from < start) {
      rest.set(0, rest.get(0).between(start, rest.get(0).to));
    }
    return new Curve(rest, issuedAt);
  }

  /** The pieces that reach into a span of time, and the nearest on either side. */
  Curve around(Instant start, Instant end) {
    int first = Math.max(0, firstEndingAfter(start.toEpochMilli()) - 1);
    int last = Math.min(pieces.size(), firstEndingAfter(end.toEpochMilli()) + 1);
    return new Curve(pieces.subList(first, last), issuedAt);
  }

  boolean covers(Instant start, Instant end) {
    int first = firstEndingAfter(start.toEpochMilli());
    return first < pieces.size() && pieces.get(first).from < end.toEpochMilli();
  }

  /** The mean over the part of a span that is covered; null if none of it is. */
  @Nullable Point mean(Instant from, Instant to) {
    long start = from.toEpochMilli();
    long end = to.toEpochMilli();
    double covered = 0;
    double value = 0;
    double sd = 0;
    for (int i = firstEndingAfter(start); i < pieces.size() && pieces.get(i).from < end; i++) {
      Piece piece = pieces.get(i);
      double overlap = (double) (Math.min(end, piece.to) - Math.max(start, piece.from));
      covered += overlap;
      // A running mean returns a constant value exactly, however it was cut up.
      value += (piece.value - value) * (overlap / covered);
      sd += (piece.sd - sd) * (overlap / covered);
    }
    return covered == 0 ? null : new Point(value, sd);
  }

  /** The mean over an interval's time of day, on the last earlier day that has it; or null. */
  @Nullable Point onEarlierDay(Instant start, Timeline timeline) {
    if (pieces.isEmpty()) {
      return null;
    }
    Instant known = Instant.ofEpochMilli(pieces.get(pieces.size() - 1).to);
    for (long days = Math.max(1, Duration.between(known, start).toDays()); ; days++) {
      Instant from = timeline.daysBefore(start, days);
      Instant to = timeline.plus(from, 1);
      Point point = mean(from, to);
      if (point != null || to.toEpochMilli() <= pieces.get(0).from) {
        return point;
      }
    }
  }

  /** The last value before a time, or else the first after it; null if there is none at all. */
  @Nullable Point nearest(Instant time) {
    if (pieces.isEmpty()) {
      return null;
    }
    Piece piece = pieces.get(Math.max(0, firstEndingAfter(time.toEpochMilli()) - 1));
    return new Point(piece.value, piece.sd);
  }

  private int firstEndingAfter(long time) {
    int low = 0;
    int high = pieces.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (pieces.get(middle).to > time) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
