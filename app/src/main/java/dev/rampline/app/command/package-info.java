/** The options, arguments and exit codes that several commands share. Not API. */
@NullMarked
package dev.rampline.app.command;

import org.jspecify.annotations.NullMarked;
