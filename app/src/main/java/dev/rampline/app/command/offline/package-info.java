/** The commands that need no running service or cluster of the user's. Not API. */
@NullMarked
package dev.rampline.app.command.offline;

import org.jspecify.annotations.NullMarked;
