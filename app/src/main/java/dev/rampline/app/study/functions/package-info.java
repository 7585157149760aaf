/** The 29 test functions of Paul, Roy and Mukherjee (2023). Not API. */
@NullMarked
package dev.rampline.app.study.functions;

import org.jspecify.annotations.NullMarked;
