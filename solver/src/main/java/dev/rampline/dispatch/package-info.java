/**
 * The default solver: relax, choose, polish, improve. Only {@link dev.rampline.dispatch.Dispatcher}
 * is API.
 *
 * <p>To read it, start at {@code search.DispatchSearch}. Each package uses only those listed after
 * it:
 *
 * <ul>
 *   <li>{@code search}: each {@code Move} offers solutions to the {@code Incumbent}.
 *   <li>{@code bound}: the proof, in {@code LowerBound}.
 *   <li>{@code steps}: a {@code ResidualDemand} prices the units that are not stepped, {@code
 *       PriceAscent} and {@code CostToGo} look ahead, and a {@code Beam} of {@code Knapsack}s fills
 *       a {@code Lattice}.
 *   <li>{@code program}: {@code DispatchProgram} joins the units with a grid, and {@code Polisher}
 *       solves it at a {@code Stage}.
 *   <li>{@code grid}: the balances of power and heat.
 *   <li>{@code units}: a package for each kind of unit.
 *   <li>{@code formulation}: the roles that units and grids play, starting at {@code
 *       UnitFormulation}.
 *   <li>{@code support}: small tools.
 * </ul>
 */
@NullMarked
package dev.rampline.dispatch;

import org.jspecify.annotations.NullMarked;
