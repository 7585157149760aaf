package dev.rampline.dispatch.support;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class RunsTest {
  private static final int LENGTH = 10;

  private static Runs of(int bits) {
    return Runs.where(LENGTH, t -> (bits >> t & 1) == 1);
  }

  @Property(seed = "1", tries = 300)
  void runsCombineAsTheirBitsDo(
      @ForAll int one,
      @ForAll int other,
      @ForAll @IntRange(max = LENGTH) int from,
      @ForAll @IntRange(max = LENGTH) int to) {
    int stretch = from < to ? (1 << to) - (1 << from) : 0;

    assertThat(of(one).following(of(other), from, to))
        .isEqualTo(of((one & ~stretch) | (other & stretch)));
    assertThat(of(one).with(from, to, true)).isEqualTo(of(one | stretch));
    assertThat(of(one).differences(of(other))).isEqualTo(of(one ^ other));
    assertThat(of(one).isOn(from)).isEqualTo(from < LENGTH && (one >> from & 1) == 1);
  }
}
