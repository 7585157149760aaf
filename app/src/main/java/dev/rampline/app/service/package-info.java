/** The running dispatcher, with its health, metrics and HTTP server. Not API. */
@NullMarked
package dev.rampline.app.service;

import org.jspecify.annotations.NullMarked;
