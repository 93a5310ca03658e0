package io.github.dodosp.internal.dsl.edit;

import io.github.dodosp.internal.dsl.yaml.Node;
import java.util.regex.Pattern;

/** Writes text so that YAML reads it back as it is. */
public final class YamlText {
    private static final Pattern NEEDS_QUOTES =
            Pattern.compile("^[-?:,\\[\\]{}#&*!|>'\"%@` \u201C-\u201E]|[ :]$|: | #|^(~|null|)$");
    private static final Pattern ENDS_ITEM = Pattern.compile("[,\\[\\]{}?:]");

    private YamlText() {}

    /**
     * The text, in quotes if it needs them.
     *
     * @param flow whether it stands in brackets or braces
     */
    public static String scalar(String text, boolean flow) {
        return NEEDS_QUOTES.matcher(text).find()
                        || (flow && ENDS_ITEM.matcher(text).find())
                ? quoted(text)
                : text;
    }

    /** The same in single quotes if it needs any and has double ones in it, which then need no escapes. */
    public static String unescaped(String text, boolean flow) {
        String scalar = scalar(text, flow);
        return scalar.equals(text) || text.indexOf('"') < 0 ? scalar : "'" + text.replace("'", "''") + "'";
    }

    /** In double quotes, as both YAML and the language write them. */
    static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    /** A scalar on one line, for use in brackets or braces. */
    static String inline(Node.Scalar scalar) {
        String text = scalar.text().strip().replace('\n', ' ');
        return scalar.plain() && !ENDS_ITEM.matcher(text).find() ? text : quoted(text);
    }
}
