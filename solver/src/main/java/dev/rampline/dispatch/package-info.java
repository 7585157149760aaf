/**
 * The default solver: relax, choose, polish, improve. Only {@link dev.rampline.dispatch.Dispatcher}
 * is API.
 *
 * <p>To read it, start at {@code DispatchSearch}, and then take one of four parts:
 *
 * <ul>
 *   <li>The program: {@code DispatchProgram} joins one {@code UnitFormulation} for each unit with a
 *       {@code Grid}, and {@code Polisher} solves it at a {@code Stage}.
 *   <li>The choice of steps: a {@code ResidualDemand} prices the other units, {@code PriceAscent}
 *       and {@code CostToGo} look ahead, and a {@code Beam} of {@code Knapsack}s fills a {@code
 *       Lattice}.
 *   <li>Improvement: each {@code Move} offers solutions to the {@code SearchState}.
 *   <li>The proof: {@code LowerBound}, with {@code CellBound} and {@code IntervalBound}.
 * </ul>
 */
@NullMarked
package dev.rampline.dispatch;

import org.jspecify.annotations.NullMarked;
