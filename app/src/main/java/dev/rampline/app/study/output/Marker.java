package dev.rampline.app.study.output;

/** The shapes that mark points. Five, so that a colour used again comes with another shape. */
enum Marker {
  CIRCLE("m-3.5 0a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0z"),
  SQUARE("m-3.2-3.2h6.4v6.4h-6.4z"),
  TRIANGLE("m0-5l4.5 8h-9z"),
  DIAMOND("m0-4.6l4.6 4.6-4.6 4.6-4.6-4.6z"),
  WEDGE("m0 5l4.5-8h-9z");

  /** An SVG path, relative to the point. */
  final String outline;

  Marker(String outline) {
    this.outline = outline;
  }
}
