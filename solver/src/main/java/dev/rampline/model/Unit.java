package dev.rampline.model;

/** Anything that is dispatched. Ids are unique among all units of a case. */
public interface Unit {
  String id();
}
