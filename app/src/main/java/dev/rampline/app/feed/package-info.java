/**
 * Reads users' tables of timed values, and publishes them. Not API.
 *
 * <p>{@code FeedReader} works in stages, each of which settles one question or refuses:
 *
 * <ol>
 *   <li>Where is the table? {@code TextTables} and {@code Workbooks} give rows; {@code Layout}
 *       finds the header and the data among the first of them.
 *   <li>Which columns? {@code TimeColumnChoice}, {@code ValueColumn} and {@code MeasureChoice}
 *       judge from that sample.
 *   <li>What is written? {@code RowScan} keeps each row's time and value as a {@code Reading},
 *       ambiguities and all.
 *   <li>What does it mean? With every row known, {@code DateOrderChoice}, {@code WallClock}, {@code
 *       ZoneChoice}, {@code Timeline} and {@code Steps} make a {@code Feed}.
 * </ol>
 */
@NullMarked
package dev.rampline.app.feed;

import org.jspecify.annotations.NullMarked;
