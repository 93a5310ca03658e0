package io.github.dodosp.internal.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;

/** Addresses made from users' text. Different texts give different addresses. */
final class Links {
    private Links() {}

    /** The id of a worker's calendar, which depends on the name alone. */
    static String worker(String name) {
        return "worker-" + encoded(name, "-", '_');
    }

    /** A relative path that no browser takes for a scheme, a query or a fragment. */
    static String file(String path) {
        return encoded(path, "-_./", '%');
    }

    private static String encoded(String text, String kept, char escape) {
        StringBuilder address = new StringBuilder();
        for (byte part : text.getBytes(UTF_8)) {
            if (part > 0 && (Character.isLetterOrDigit(part) || kept.indexOf(part) >= 0)) {
                address.append((char) part);
            } else {
                address.append(escape).append(HexFormat.of().withUpperCase().toHexDigits(part));
            }
        }
        return address.toString();
    }
}
