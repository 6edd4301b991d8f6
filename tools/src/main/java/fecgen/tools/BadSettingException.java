package fecgen.tools;

/** An environment variable cannot be used. The message is for users; the command exits 2. */
public final class BadSettingException extends RuntimeException {
  private static final long serialVersionUID = 1;

  BadSettingException(String message) {
    super(message);
  }
}
