package dev.rampline.app.api;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.javalin.http.HttpStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;

class GuardsTest {
  @ParameterizedTest
  @NullSource
  @ValueSource(strings = {"", " "})
  void withNoTokenWritesAreOffWhateverIsShown(String token) {
    assertThatThrownBy(() -> new WriteToken(token).require("Bearer "))
        .hasMessageStartingWith("writes are off")
        .hasFieldOrPropertyWithValue("status", HttpStatus.FORBIDDEN);
  }

  @Test
  void theSchemeMayBeInAnyCaseButTheTokenMayNot() {
    WriteToken token = new WriteToken("secret\n");

    token.require("bearer secret");
    assertThatThrownBy(() -> token.require("Bearer Secret")).hasMessage("the token is wrong");
  }

  @Test
  void hostsAreCheckedOnlyOnLoopback() {
    HostCheck.forServerOn("0.0.0.0").require("dispatch.example");

    assertThatThrownBy(() -> HostCheck.forServerOn("::1").require("dispatch.example"))
        .hasMessageContaining("Host header");
  }
}
