package org.wetgas.app.vocabulary;

/** How the user gives things, and so how a remedy is put. */
public enum UserTerms {
    /** The command line's options. */
    FLAGS,
    /** The keys of a case, as in JSON. */
    KEYS,
    /** The workbench's fields. */
    FIELDS;

    /** The key by which a user interface sets them on a case. No file can. */
    public static final String KEY = "#terms";
}
