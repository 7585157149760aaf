@NullMarked
package dev.rampline.app.feed;

import org.jspecify.annotations.NullMarked;
