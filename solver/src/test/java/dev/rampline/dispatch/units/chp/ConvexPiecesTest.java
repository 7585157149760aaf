package dev.rampline.dispatch.units.chp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.dispatch.support.Paraboloid;
import dev.rampline.dispatch.support.Polygon;
import dev.rampline.model.Chp;
import dev.rampline.model.Range;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ConvexPiecesTest {
  private static final double[][] COMB = {
    {0, 0}, {0, 9}, {2, 9}, {2, 3}, {4, 3}, {4, 9}, {6, 9}, {6, 3}, {7, 3}, {8, 3}, {8, 0}
  };

  @Test
  void piecesCoverANonConvexRegionAndNothingElse() {
    List<Polygon> pieces = ConvexPieces.of(region(COMB));

    for (int i = -1; i < 10; i++) {
      for (int j = -1; j < 10; j++) {
        double u = i + 0.5;
        double v = j + 0.5;
        boolean inside =
            u > 0 && v > 0 && ((u < 8 && v < 3) || (v < 9 && (u < 2 || (u > 4 && u < 6))));
        assertThat(pieces.stream().anyMatch(piece -> piece.nearest(u, v).value() < 1e-9))
            .as("(%s, %s)", u, v)
            .isEqualTo(inside);
      }
    }
  }

  @Test
  void aConvexRegionIsOnePieceWhicheverWayItWinds() {
    assertThat(ConvexPieces.of(region(new double[][] {{0, 0}, {0, 2}, {3, 2}, {4, 0}})))
        .singleElement()
        .satisfies(piece -> assertThat(piece.area()).isEqualTo(7));
  }

  @Test
  void aSaddleHasItsMinimumOnASide() {
    Polygon square = Polygon.box(new Range(-1, 1), new Range(-1, 2));

    assertThat(square.minimum(new Paraboloid(0, -1, 0, 1, -1, 0)))
        .isEqualTo(new Polygon.Spot(0.5, 2, -4.25));
  }

  private static List<Chp.Point> region(double[][] corners) {
    return Arrays.stream(corners).map(corner -> new Chp.Point(corner[0], corner[1])).toList();
  }
}
