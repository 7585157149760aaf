package dev.rampline.app.web;

/** How a system is doing, worst first. */
enum Condition {
  /** A round could not be dispatched, and none has been since. */
  FAILED,
  /** On the live clock, the running interval has no schedule of its own. */
  LATE,
  /** No forecast of an awaited feed covers the binding interval. */
  ASSUMED,
  SHORTFALL,
  STALE,
  WARNING,
  WAITING,
  OK
}
