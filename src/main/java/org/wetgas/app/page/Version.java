package org.wetgas.app.page;

import org.wetgas.internal.Resources;

/** The version of this build. */
public final class Version {
    private Version() {}

    public static String text() {
        return "wetgas " + Resources.text("/org/wetgas/version.txt").strip();
    }
}
