/** The commands that run the service or talk to a running one. Not API. */
@NullMarked
package dev.rampline.app.command.live;

import org.jspecify.annotations.NullMarked;
