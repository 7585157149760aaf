package dev.rampline.rolling;

import dev.rampline.evaluation.Evaluation;
import dev.rampline.model.Problem;
import dev.rampline.model.Schedule;

/**
 * What one step decided.
 *
 * @param problem what the solver was asked, with the input data it planned for
 * @param schedule its first interval is the one to carry out
 * @param evaluation the schedule's totals, also by interval
 * @param next the state once that interval is over
 */
public record Plan(Problem problem, Schedule schedule, Evaluation evaluation, PlantState next) {}
