package jp.genba.server.http;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.math.BigInteger;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.SecureRandom;
import java.security.Signature;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import jp.genba.intake.InputFile;
import jp.genba.office.Office;
import jp.genba.server.access.Devices;
import jp.genba.server.store.ServerDatabase;
import jp.genba.server.store.ServerTransaction;
import jp.genba.sync.EnrolmentCode;
import jp.genba.text.Digests;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x9.X9ObjectIdentifiers;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.openssl.PEMKeyPair;
import org.bouncycastle.openssl.PEMParser;
import org.bouncycastle.openssl.jcajce.JcaPEMKeyConverter;
import org.bouncycastle.openssl.jcajce.JcaPEMWriter;
import org.bouncycastle.openssl.jcajce.JcaPKCS8Generator;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;

/**
 * A certificate chain with its key: a given one, or the server's own, which enrolment codes pin.
 */
public record Tls(List<X509Certificate> chain, PrivateKey key) {
  private static final String OWN = "tls.own";
  private static final String SERVED = "tls.served";

  /** The server's own certificate. It is kept in the database, so that it survives a restore. */
  public static Tls own(ServerTransaction transaction) {
    if (transaction.settings().find(OWN).isEmpty()) {
      transaction.settings().set(OWN, generate(transaction.now()));
    }
    return parse(transaction.settings().text(OWN));
  }

  /** The same, writing only if it has yet to be made. */
  public static Tls ownOf(ServerDatabase database) {
    return database
        .read(transaction -> transaction.settings().find(OWN))
        .map(Tls::parse)
        .orElseGet(() -> database.write(Tls::own));
  }

  /** Reads PEM files, which may be one and the same. */
  public static Tls given(Path certificate, Path key) {
    String pem = InputFile.read(certificate).text();
    try {
      return parse(certificate.equals(key) ? pem : pem + "\n" + InputFile.read(key).text());
    } catch (Refusal refusal) {
      throw refusal.at(Text.plain(List.of(certificate, key)));
    }
  }

  /** Notes that this is the certificate for new enrolment codes to pin. */
  public void markServed(ServerTransaction transaction) {
    transaction.settings().set(SERVED, fingerprint());
  }

  /** An enrolment code for the server at this address. */
  public static EnrolmentCode invite(
      ServerTransaction transaction, Office office, String written, Duration life) {
    return invite(transaction, office, written, life, false);
  }

  /** The same, for a device or for an office's own server. */
  public static EnrolmentCode invite(
      ServerTransaction transaction, Office office, String written, Duration life, boolean server) {
    String url = EnrolmentCode.checkUrl(written);
    String fingerprint =
        url.startsWith("https:")
            ? transaction.settings().find(SERVED).orElseGet(() -> own(transaction).fingerprint())
            : "";
    return new EnrolmentCode(
        url, new Devices(transaction).invite(office, life, server), fingerprint, office);
  }

  public String fingerprint() {
    try {
      return Digests.sha256(chain.get(0).getEncoded());
    } catch (CertificateException e) {
      throw new IllegalStateException(e);
    }
  }

  SSLContext context() {
    try {
      char[] password = "in memory".toCharArray();
      KeyStore store = KeyStore.getInstance("PKCS12");
      store.load(null, null);
      store.setKeyEntry("server", key, password, chain.toArray(Certificate[]::new));
      KeyManagerFactory keys =
          KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
      keys.init(store, password);
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(keys.getKeyManagers(), null, null);
      return context;
    } catch (GeneralSecurityException | IOException e) {
      throw new Refusal("server.bad-certificate", String.valueOf(e.getMessage()));
    }
  }

  private static Tls parse(String pem) {
    List<X509Certificate> chain = new ArrayList<>();
    PrivateKey key = null;
    try (PEMParser parser = new PEMParser(new StringReader(pem))) {
      for (Object item = parser.readObject(); item != null; item = parser.readObject()) {
        if (item instanceof X509CertificateHolder certificate) {
          chain.add(new JcaX509CertificateConverter().getCertificate(certificate));
        } else if (item instanceof PEMKeyPair || item instanceof PrivateKeyInfo) {
          key =
              privateKey(
                  item instanceof PEMKeyPair pair
                      ? pair.getPrivateKeyInfo()
                      : (PrivateKeyInfo) item);
        }
      }
      if (chain.isEmpty() || key == null || !belongTogether(chain.get(0), key)) {
        throw new Refusal("server.needs-certificate-and-key");
      }
      return new Tls(chain, key);
    } catch (IOException | GeneralSecurityException | IllegalArgumentException e) {
      throw new Refusal("server.bad-certificate", String.valueOf(e.getMessage()));
    }
  }

  private static PrivateKey privateKey(PrivateKeyInfo info) throws IOException {
    return new JcaPEMKeyConverter()
        .setAlgorithmMapping(X9ObjectIdentifiers.id_ecPublicKey, "EC")
        .getPrivateKey(info);
  }

  private static boolean belongTogether(X509Certificate certificate, PrivateKey key)
      throws GeneralSecurityException {
    Signature proof =
        Signature.getInstance(
            switch (key.getAlgorithm()) {
              case "EC" -> "SHA256withECDSA";
              case "RSA" -> "SHA256withRSA";
              default -> key.getAlgorithm();
            });
    proof.initSign(key);
    byte[] signature = proof.sign();
    proof.initVerify(certificate.getPublicKey());
    return proof.verify(signature);
  }

  private static String generate(Instant now) {
    StringWriter pem = new StringWriter();
    try (JcaPEMWriter writer = new JcaPEMWriter(pem)) {
      KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
      generator.initialize(256);
      KeyPair pair = generator.generateKeyPair();
      X500Name name = new X500Name("CN=Genba");
      writer.writeObject(
          new JcaX509v3CertificateBuilder(
                  name,
                  new BigInteger(100, new SecureRandom()),
                  Date.from(now.minus(Duration.ofDays(1))),
                  Date.from(now.plus(Duration.ofDays(20 * 365))),
                  name,
                  pair.getPublic())
              .build(new JcaContentSignerBuilder("SHA256withECDSA").build(pair.getPrivate())));
      writer.writeObject(new JcaPKCS8Generator(pair.getPrivate(), null));
    } catch (IOException | GeneralSecurityException | OperatorCreationException e) {
      throw new IllegalStateException(e);
    }
    return pem.toString();
  }
}
