package org.gbrisk.text;

import java.util.ResourceBundle;

/** The version of gbrisk, which the build writes into a resource. */
public final class Version {
  private Version() {}

  public static String current() {
    return ResourceBundle.getBundle("org.gbrisk.version").getString("version");
  }
}
