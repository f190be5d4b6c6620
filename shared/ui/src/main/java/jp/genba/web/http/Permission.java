package jp.genba.web.http;

/** What a route asks of whoever uses it. The console enforces it; a device has one user. */
public enum Permission {
  /** Open to anyone, signed in or not. */
  NOTHING,
  READING,
  /** Changes records, or shows personal details. */
  WORKING,
  ADMINISTERING
}
