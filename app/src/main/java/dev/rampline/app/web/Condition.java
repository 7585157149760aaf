package dev.rampline.app.web;

/** How a system is doing, worst first. */
enum Condition {
  /** On the live clock, the running interval has no schedule of its own. */
  LATE,
  SHORTFALL,
  STALE,
  WARNING,
  WAITING,
  OK
}
