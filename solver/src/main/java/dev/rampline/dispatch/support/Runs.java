package dev.rampline.dispatch.support;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** When a unit is on: the intervals at which its state changes, as a start, a stop and so on. */
public final class Runs {
  public static final Runs NONE = new Runs(new int[0]);
  private static final Runs ALWAYS = new Runs(new int[] {0, Integer.MAX_VALUE});

  private final int[] edges;

  private Runs(int[] edges) {
    this.edges = edges;
  }

  public static Runs where(int length, IntPredicate isOn) {
    return new Runs(
        IntStream.rangeClosed(0, length)
            .filter(t -> (t < length && isOn.test(t)) != (t > 0 && isOn.test(t - 1)))
            .toArray());
  }

  public int count() {
    return edges.length / 2;
  }

  /** A run's first interval. */
  public int start(int run) {
    return edges[2 * run];
  }

  /** The interval after a run's last. */
  public int stop(int run) {
    return edges[2 * run + 1];
  }

  /** The run that holds an interval, or −1. */
  public int runAt(int t) {
    int passed = edgesUpTo(t);
    return passed % 2 == 1 ? passed / 2 : -1;
  }

  public boolean isOn(int t) {
    return edgesUpTo(t) % 2 == 1;
  }

  /** The first start or stop after an interval, or {@code otherwise}. */
  public int nextChange(int t, int otherwise) {
    int passed = edgesUpTo(t);
    return passed < edges.length ? edges[passed] : otherwise;
  }

  private int edgesUpTo(int t) {
    int low = 0;
    for (int high = edges.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (edges[middle] <= t) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The same, but on or off from one interval up to another. */
  public Runs with(int from, int to, boolean on) {
    return following(on ? ALWAYS : NONE, from, to);
  }

  /** The same, but as {@code other} is from one interval up to another. */
  public Runs following(Runs other, int from, int to) {
    if (from >= to) {
      return this;
    }
    int before = edgesUpTo(from - 1);
    int after = edgesUpTo(to);
    int first = other.edgesUpTo(from);
    int last = other.edgesUpTo(to - 1);
    int opens = (before + first) % 2;
    int closes = (last + after) % 2;
    int[] joined = new int[before + opens + last - first + closes + edges.length - after];
    int next = 0;
    for (int k = 0; k < before; k++) {
      joined[next++] = edges[k];
    }
    if (opens == 1) {
      joined[next++] = from;
    }
    for (int k = first; k < last; k++) {
      joined[next++] = other.edges[k];
    }
    if (closes == 1) {
      joined[next++] = to;
    }
    for (int k = after; k < edges.length; k++) {
      joined[next++] = edges[k];
    }
    return new Runs(joined);
  }

  /** The intervals in which the two differ. */
  public Runs differences(Runs other) {
    int[] merged = new int[edges.length + other.edges.length];
    int count = 0;
    for (int i = 0, j = 0; i + j < merged.length; ) {
      int own = i < edges.length ? edges[i] : Integer.MAX_VALUE;
      int theirs = j < other.edges.length ? other.edges[j] : Integer.MAX_VALUE;
      if (own != theirs) {
        merged[count++] = Math.min(own, theirs);
      }
      i += own <= theirs ? 1 : 0;
      j += theirs <= own ? 1 : 0;
    }
    return new Runs(Arrays.copyOf(merged, count));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Runs runs && Arrays.equals(edges, runs.edges);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(edges);
  }

  @Override
  public String toString() {
    return Arrays.toString(edges);
  }
}
