/** What the readers of other tools' case files share. Not API. */
@NullMarked
package dev.rampline.app.imports;

import org.jspecify.annotations.NullMarked;
