/** The live page and the report of a replay, which share their charts. Not API. */
@NullMarked
package dev.rampline.app.web;

import org.jspecify.annotations.NullMarked;
