package fecgen.cli.plot;

import java.awt.AWTError;
import java.awt.Font;
import java.awt.font.FontRenderContext;

/** Finds out whether Java has a font, before the plotting library fails for want of one. */
public final class Fonts {
  public static final String MISSING =
      "plotting needs fonts, and Java finds none. On Debian or Ubuntu: sudo apt-get install fontconfig fonts-dejavu-core libharfbuzz0b";

  private Fonts() {}

  public static boolean canLayOutText() {
    System.setProperty("java.awt.headless", "true");
    try {
      return new Font(Font.SANS_SERIF, Font.PLAIN, 12)
              .getStringBounds("0", new FontRenderContext(null, false, false))
              .getWidth()
          > 0;
    } catch (LinkageError | InternalError | AWTError | RuntimeException e) {
      // Each JDK has its own way of saying that fonts or their libraries are missing.
      return false;
    }
  }
}
