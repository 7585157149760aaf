package dev.rampline.schemas;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.util.Optional;
import javax.net.ssl.KeyManager;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.apache.kafka.common.config.ConfigException;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** Builds a TLS context from the {@code schema.registry.ssl.*} trust store and key store. */
@NullMarked
final class RegistryTls {
  private final RegistrySettings settings;

  RegistryTls(RegistrySettings settings) {
    this.settings = settings;
  }

  /** Empty where no store is set. */
  Optional<SSLContext> context() {
    if (settings.tls("truststore.location").or(() -> settings.tls("keystore.location")).isEmpty()) {
      return Optional.empty();
    }
    try {
      TrustManagerFactory trust =
          TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
      trust.init(store("truststore"));
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(keyManagers(), trust.getTrustManagers(), null);
      return Optional.of(context);
    } catch (IOException | GeneralSecurityException error) {
      throw new ConfigException("schema.registry.ssl: cannot read a store: " + error.getMessage());
    }
  }

  private KeyManager[] keyManagers() throws IOException, GeneralSecurityException {
    KeyStore store = store("keystore");
    if (store == null) {
      return new KeyManager[0];
    }
    KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    String password =
        settings.tls("key.password").or(() -> settings.tls("keystore.password")).orElse("");
    keys.init(store, password.toCharArray());
    return keys.getKeyManagers();
  }

  private @Nullable KeyStore store(String name) throws IOException, GeneralSecurityException {
    Optional<File> file = settings.tls(name + ".location").map(File::new);
    if (file.isEmpty()) {
      return null;
    }
    if (settings.tls(name + ".type").filter("PEM"::equalsIgnoreCase).isPresent()) {
      if (name.equals("keystore")) {
        throw new ConfigException("schema.registry.ssl.keystore.type must be JKS or PKCS12");
      }
      return certificatesIn(file.get());
    }
    char[] password = settings.tls(name + ".password").map(String::toCharArray).orElse(null);
    KeyStore store = KeyStore.getInstance("PKCS12"); // Reads JKS too.
    try (InputStream in = new FileInputStream(file.get())) {
      store.load(in, password);
    }
    return store;
  }

  private static KeyStore certificatesIn(File pem) throws IOException, GeneralSecurityException {
    KeyStore store = KeyStore.getInstance("PKCS12");
    store.load(null, null);
    try (InputStream in = new FileInputStream(pem)) {
      for (Certificate each : CertificateFactory.getInstance("X.509").generateCertificates(in)) {
        store.setCertificateEntry("certificate" + store.size(), each);
      }
    }
    return store;
  }
}
