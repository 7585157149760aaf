/** The test functions of Paul, Roy and Mukherjee (2023), and the CEC 2017 suite. Not API. */
@NullMarked
package dev.rampline.app.study.functions;

import org.jspecify.annotations.NullMarked;
