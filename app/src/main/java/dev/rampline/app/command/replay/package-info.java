/** The command that simulates operation, and what it prints. Not API. */
@NullMarked
package dev.rampline.app.command.replay;

import org.jspecify.annotations.NullMarked;
