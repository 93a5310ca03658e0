package io.github.dodosp.internal.dsl.yaml;

import io.github.dodosp.internal.dsl.syntax.Excerpt;
import io.github.dodosp.internal.dsl.text.SourceText;
import io.github.dodosp.internal.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.comments.CommentType;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.scanner.ScannerImpl;
import org.yaml.snakeyaml.tokens.CommentToken;

/** Finds the comments of a YAML file. Only a scanner can tell them from a {@code #} in a value. */
public final class YamlComments {
    private YamlComments() {}

    public static List<Excerpt> of(SourceText source) {
        LoaderOptions options = new LoaderOptions().setProcessComments(true);
        options.setCodePointLimit(Integer.MAX_VALUE);
        ScannerImpl scanner = new ScannerImpl(new StreamReader(source.text().replace('\t', ' ')), options);
        List<Excerpt> comments = new ArrayList<>();
        try {
            while (scanner.checkToken()) {
                if (scanner.getToken() instanceof CommentToken comment
                        && comment.getCommentType() != CommentType.BLANK_LINE) {
                    int line = comment.getStartMark().getLine() + 1;
                    comments.add(new Excerpt(
                            new Span(
                                    line,
                                    comment.getStartMark().getColumn() + 1,
                                    line,
                                    comment.getEndMark().getColumn() + 1),
                            "#" + comment.getValue()));
                }
            }
        } catch (YAMLException e) {
            // Reading the spec has reported the fault.
            return comments;
        }
        return comments;
    }
}
