package dev.rampline.app.web;

import java.util.List;

/** The first few of a list that may be long, and how many there are in all. */
record Excerpt<T>(List<T> first, int total) {
  private static final int LENGTH = 50;

  static <T> Excerpt<T> of(List<T> all) {
    return new Excerpt<>(all.stream().limit(LENGTH).toList(), all.size());
  }
}
