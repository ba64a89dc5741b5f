package org.wetgas.app.files;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** An input file's name, and the SHA-256 of the bytes that were read from it. */
public record Fingerprint(String name, String sha256) {
    public static MessageDigest digest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }

    public static Fingerprint of(Object name, byte[] digest) {
        return new Fingerprint(name.toString(), HexFormat.of().formatHex(digest));
    }

    public static Fingerprint of(Path file) throws IOException {
        try (DigestInputStream in = new DigestInputStream(Text.open(file), digest())) {
            in.transferTo(OutputStream.nullOutputStream());
            return of(file, in.getMessageDigest().digest());
        }
    }
}
