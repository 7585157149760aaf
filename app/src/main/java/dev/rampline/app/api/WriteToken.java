package dev.rampline.app.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.HttpStatus;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import org.jspecify.annotations.Nullable;

/** The secret that a write must show. Only its digest is kept, so that nothing can print it. */
final class WriteToken {
  private static final String SCHEME = "Bearer ";

  private final byte @Nullable [] digest;

  WriteToken(@Nullable String token) {
    digest = token == null || token.isBlank() ? null : digestOf(token);
  }

  void require(@Nullable String authorization) {
    if (digest == null) {
      throw new ApiError(
          HttpStatus.FORBIDDEN,
          "writes are off; to allow them, start the service with a secret in "
              + HttpApi.TOKEN_VARIABLE);
    }
    if (authorization == null
        || !authorization.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
      throw new ApiError(
          HttpStatus.UNAUTHORIZED,
          "a write needs the header Authorization: Bearer, with the token in "
              + HttpApi.TOKEN_VARIABLE);
    }
    // Digests are of one length, so the time that this takes tells nothing of the token.
    if (!MessageDigest.isEqual(digest, digestOf(authorization.substring(SCHEME.length())))) {
      throw new ApiError(HttpStatus.UNAUTHORIZED, "the token is wrong");
    }
  }

  private static byte[] digestOf(String token) {
    try {
      return MessageDigest.getInstance("SHA-256").digest(token.strip().getBytes(UTF_8));
    } catch (NoSuchAlgorithmException everyJvmHasIt) {
      throw new IllegalStateException(everyJvmHasIt);
    }
  }
}
