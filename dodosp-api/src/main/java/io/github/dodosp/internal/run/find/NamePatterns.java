package io.github.dodosp.internal.run.find;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Chooses specs by patterns as Maven spells them: {@code *}, {@code ?}, and {@code **} for any number of folders. */
public final class NamePatterns implements Predicate<String> {
    private final List<Pattern> includes;
    private final List<Pattern> excludes;

    /** No includes means all specs. */
    public NamePatterns(List<String> includes, List<String> excludes) {
        this.includes = includes.stream().map(NamePatterns::compile).toList();
        this.excludes = excludes.stream().map(NamePatterns::compile).toList();
    }

    @Override
    public boolean test(String name) {
        return (includes.isEmpty() || anyMatches(includes, name)) && !anyMatches(excludes, name);
    }

    private static boolean anyMatches(List<Pattern> patterns, String name) {
        return patterns.stream().anyMatch(pattern -> pattern.matcher(name).matches());
    }

    private static Pattern compile(String written) {
        String pattern = written.strip().replace('\\', '/');
        String quoted = Pattern.quote(pattern.endsWith("/") ? pattern + "**" : pattern);
        // A null character, which no path holds, keeps the stars of one replacement from the next.
        return Pattern.compile(
                quoted.replace("?", "\\E[^/]\\Q")
                        .replace("**/", "\\E(?:.\0/)?\\Q")
                        .replace("**", "\\E.\0\\Q")
                        .replace("*", "\\E[^/]\0\\Q")
                        .replace('\0', '*'),
                Pattern.DOTALL);
    }
}
