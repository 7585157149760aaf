/**
 * The hints that reading a user's table takes, and the time series that it gives. Not API.
 *
 * <p>{@code FeedReader} works in stages, each of which settles one question or refuses:
 *
 * <ol>
 *   <li>Where is the table? {@code DelimitedText} and {@code Workbooks} give rows; {@code Layout}
 *       finds the header and the data among the first of them, or {@code NoTable} says why not.
 *       {@code JsonTables} gives a table too.
 *   <li>Which columns? {@code TimeColumnChoice}, {@code ValueColumn} and {@code MeasureChoice}
 *       judge from that sample.
 *   <li>What is written? {@code RowScan} keeps each row's time and value as a {@code Reading},
 *       ambiguities and all.
 *   <li>What does it mean? With every row known, {@code DateOrderChoice}, {@code WallClock}, {@code
 *       ZoneChoice}, {@code StampPlacer} and {@code SeriesMaker} make a {@code TimeSeries}.
 * </ol>
 */
@NullMarked
package dev.rampline.app.feed;

import org.jspecify.annotations.NullMarked;
