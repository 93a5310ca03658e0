package io.github.dodosp.internal.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.MustacheException;
import com.samskivert.mustache.Template;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Fills the templates of this package. They are read when the first page is written. */
final class Templates {
    private static final Mustache.Compiler COMPILER = Mustache.compiler()
            .emptyStringIsFalse(true)
            .withCollector(new Components())
            .withLoader(name -> new StringReader(text(name + ".mustache")));
    private static final Map<String, Template> COMPILED = new ConcurrentHashMap<>();
    private static final String STYLE = text("page.css");

    private Templates() {}

    /** What the frame around every page shows. */
    record Frame(String title, String facts, @Nullable Badge badge, String style) {}

    /** Writes a whole page, with the named template as its body. */
    static void write(String title, String facts, @Nullable Badge badge, String body, Object view, Writer out)
            throws IOException {
        write(new Frame(title, facts, badge, ""), body, view, out);
    }

    /** The same in a frame whose style follows the one that all pages have. */
    static void write(Frame frame, String body, Object view, Writer out) throws IOException {
        try {
            compiled("frame")
                    .execute(new Frame(frame.title(), frame.facts(), frame.badge(), STYLE + frame.style()), out);
            compiled(body).execute(view, out);
        } catch (MustacheException e) {
            if (e.getCause() instanceof IOException cause) {
                throw cause;
            }
            throw e;
        }
        out.write("</body>\n</html>\n");
    }

    private static Template compiled(String name) {
        return COMPILED.computeIfAbsent(name, key -> COMPILER.compile(text(key + ".mustache")));
    }

    /** With the same line ends however the sources were checked out. */
    static String text(String name) {
        try (InputStream in = Objects.requireNonNull(Templates.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8).replace("\r", "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
