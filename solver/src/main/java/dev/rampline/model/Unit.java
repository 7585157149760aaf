package dev.rampline.model;

/** Anything that is dispatched. Ids are unique among all units of a case. */
public sealed interface Unit
    permits Generator,
        Boiler,
        Hydro,
        Wind,
        Solar,
        Storage,
        Renewable,
        GridConnection,
        HeatPump,
        HeatStore {
  String id();
}
