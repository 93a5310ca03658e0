package io.github.dodosp.internal.lsp.text;

import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Turns an editor's URIs into paths. Editors differ in what they escape, so two URIs can be one file. */
public final class FileUris {

    private static final String FILE = "file:";

    private FileUris() {}

    /** Absolute and normalised. A text that is no file, such as {@code untitled:1}, is given a name in the working folder. */
    public static Path toPath(String uri) {
        if (!uri.regionMatches(true, 0, FILE, 0, FILE.length())) {
            String name = uri.replaceAll("[^A-Za-z0-9.-]", "_");
            return Path.of(name).toAbsolutePath().normalize();
        }
        try {
            return Path.of(new URI(uri)).normalize();
        } catch (URISyntaxException | IllegalArgumentException e) {
            String escaped = uri.substring(FILE.length()).replaceFirst("^//(localhost)?(?=/)", "");
            String path = URLDecoder.decode(
                    escaped.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), StandardCharsets.UTF_8);
            return Path.of(path.replaceFirst("^/(?=[A-Za-z]:)", ""))
                    .toAbsolutePath()
                    .normalize();
        }
    }
}
