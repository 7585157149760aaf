/** Tables and charts, for the terminal and as CSV and SVG files. Not API. */
@NullMarked
package dev.rampline.app.study.output;

import org.jspecify.annotations.NullMarked;
