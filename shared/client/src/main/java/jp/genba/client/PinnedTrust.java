package jp.genba.client;

import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import javax.net.ssl.HostnameVerifier;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLPeerUnverifiedException;
import javax.net.ssl.SSLSession;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import jp.genba.text.Digests;
import okhttp3.OkHttpClient;
import okhttp3.internal.tls.OkHostnameVerifier;

/**
 * Trusts the certificate that the enrolment code names, under any address. Any other must pass the
 * system's usual checks, so that a server can move to a public certificate with no new enrolment.
 */
final class PinnedTrust implements X509TrustManager {
  private final String fingerprint;

  PinnedTrust(String fingerprint) {
    this.fingerprint = fingerprint;
  }

  /** Whether a certificate was the cause. A handshake also fails when the link merely drops. */
  static boolean refused(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof CertificateException || cause instanceof SSLPeerUnverifiedException) {
        return true;
      }
    }
    return false;
  }

  void configure(OkHttpClient.Builder builder) {
    HostnameVerifier usual = OkHostnameVerifier.INSTANCE;
    try {
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(null, new TrustManager[] {this}, null);
      builder
          .sslSocketFactory(context.getSocketFactory(), this)
          .hostnameVerifier((host, session) -> isPinned(session) || usual.verify(host, session));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  private boolean isPinned(SSLSession session) {
    try {
      return isPinned(session.getPeerCertificates()[0]);
    } catch (SSLPeerUnverifiedException | CertificateException e) {
      return false;
    }
  }

  private boolean isPinned(Certificate certificate) throws CertificateException {
    return Digests.sha256(certificate.getEncoded()).equals(fingerprint);
  }

  @Override
  public void checkServerTrusted(X509Certificate[] chain, String authType)
      throws CertificateException {
    if (!isPinned(chain[0])) {
      system().checkServerTrusted(chain, authType);
    }
  }

  private static X509TrustManager system() throws CertificateException {
    try {
      TrustManagerFactory factory =
          TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
      factory.init((KeyStore) null);
      return (X509TrustManager) factory.getTrustManagers()[0];
    } catch (GeneralSecurityException e) {
      throw new CertificateException(e);
    }
  }

  @Override
  public void checkClientTrusted(X509Certificate[] chain, String authType)
      throws CertificateException {
    throw new CertificateException("a device accepts no connections");
  }

  @Override
  public X509Certificate[] getAcceptedIssuers() {
    return new X509Certificate[0];
  }
}
