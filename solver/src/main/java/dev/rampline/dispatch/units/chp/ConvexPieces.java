package dev.rampline.dispatch.units.chp;

import dev.rampline.dispatch.support.Polygon;
import dev.rampline.model.Chp;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Covers a simple polygon with convex ones, each as large as joining triangles can make it. */
final class ConvexPieces {
  private ConvexPieces() {}

  static List<Polygon> of(List<Chp.Point> region) {
    List<Chp.Point> ring = new ArrayList<>(region.stream().distinct().toList());
    double area = 0;
    for (int k = 2; k < ring.size(); k++) {
      area += Polygon.turn(ring.get(0), ring.get(k - 1), ring.get(k)) / 2;
    }
    Polygon hull = Polygon.around(ring);
    if (fills(hull, Math.abs(area))) {
      return List.of(hull);
    }
    if (area < 0) {
      Collections.reverse(ring);
    }
    List<List<Chp.Point>> triangles = triangles(ring);
    List<Polygon> pieces = new ArrayList<>();
    BitSet covered = new BitSet();
    for (int seed = 0; seed < triangles.size(); seed = covered.nextClearBit(seed + 1)) {
      pieces.add(grow(seed, triangles, covered));
    }
    return pieces;
  }

  private static boolean fills(Polygon hull, double area) {
    return hull.area() <= area * (1 + 1e-10);
  }

  private static Polygon grow(int seed, List<List<Chp.Point>> triangles, BitSet covered) {
    List<Chp.Point> corners = triangles.get(seed);
    BitSet joined = new BitSet();
    joined.set(seed);
    for (int k = 0; k < triangles.size(); k++) {
      List<Chp.Point> more = Stream.concat(corners.stream(), triangles.get(k).stream()).toList();
      if (!joined.get(k)
          && fills(
              Polygon.around(more),
              Polygon.around(corners).area() + Polygon.around(triangles.get(k)).area())) {
        corners = more;
        joined.set(k);
        k = -1;
      }
    }
    covered.or(joined);
    return Polygon.around(corners);
  }

  /** Clips ears from an anticlockwise ring, which it uses up. */
  private static List<List<Chp.Point>> triangles(List<Chp.Point> ring) {
    List<List<Chp.Point>> triangles = new ArrayList<>();
    for (int k = 0; ring.size() > 2 && k < ring.size(); k++) {
      List<Chp.Point> ear =
          List.of(
              ring.get((k + ring.size() - 1) % ring.size()),
              ring.get(k),
              ring.get((k + 1) % ring.size()));
      int turn = Polygon.side(ear.get(0), ear.get(1), ear.get(2));
      boolean flat = turn == 0;
      if (flat || (turn > 0 && ring.stream().noneMatch(point -> holds(ear, point)))) {
        if (!flat) {
          triangles.add(ear);
        }
        ring.remove(k);
        k = -1;
      }
    }
    return triangles;
  }

  private static boolean holds(List<Chp.Point> triangle, Chp.Point point) {
    return !triangle.contains(point)
        && IntStream.range(0, 3)
            .allMatch(k -> Polygon.side(triangle.get(k), triangle.get((k + 1) % 3), point) >= 0);
  }
}
