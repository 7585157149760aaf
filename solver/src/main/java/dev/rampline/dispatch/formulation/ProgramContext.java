package dev.rampline.dispatch.formulation;

import dev.rampline.model.Problem;
import dev.rampline.numerics.Program;

/** What a unit is formulated in: the program being built, its problem, and the limits' slacks. */
public record ProgramContext(Program program, Problem problem, Slacks slacks) {}
