package io.github.dodosp.internal.dsl.format;

import io.github.dodosp.internal.dsl.grammar.RosterLexer;
import java.util.ArrayList;
import java.util.List;

/** Sets the lexemes of a spec that has no syntax error on lines: their indentation, braces, blank lines and comments. */
final class Layout {
    private static final String INDENT = "  ";
    private static final int BEFORE_COMMENT = 4;

    /** Gives the white space before a lexeme of a statement, the head of a block or an entry. */
    interface Gaps {
        String before(List<Lexeme> line, int index);
    }

    /** One line of the result. */
    private static final class Row {
        private final StringBuilder code;
        /** Only one that follows code. */
        private String comment = "";

        private Row(String start) {
            code = new StringBuilder(start);
        }

        private int width() {
            return code.codePointCount(0, code.length());
        }
    }

    private final Gaps gaps;
    private final List<Row> rows = new ArrayList<>();

    /** The lexemes so far of the statement or entry that is being set, which may go on after a comma. */
    private final List<Lexeme> line = new ArrayList<>();

    private boolean inBlock;
    private boolean blockHasOneRow;
    private boolean rowOpensBlock;

    private Layout(Gaps gaps) {
        this.gaps = gaps;
    }

    /** The text, with a line feed after each line. */
    static String of(List<Lexeme> lexemes, Gaps gaps) {
        Layout layout = new Layout(gaps);
        for (int index = 0; index < lexemes.size(); index++) {
            Lexeme lexeme = lexemes.get(index);
            switch (lexeme.type()) {
                case RosterLexer.COMMENT -> layout.comment(lexeme);
                case RosterLexer.OPEN_BRACE ->
                    layout.open(lexemes.get(index - 1).is(RosterLexer.COMMENT), closesOnItsLine(lexemes, index));
                case RosterLexer.CLOSE_BRACE -> layout.close();
                default -> layout.word(lexeme);
            }
        }
        return layout.text();
    }

    private static boolean closesOnItsLine(List<Lexeme> lexemes, int open) {
        for (int index = open + 1; lexemes.get(index).breaks() == 0; index++) {
            if (lexemes.get(index).is(RosterLexer.CLOSE_BRACE)) {
                return true;
            }
        }
        return false;
    }

    private void word(Lexeme word) {
        if (word.breaks() > 0 && !goesOn()) {
            line.clear();
        }
        if (line.isEmpty() && blockHasOneRow) {
            last().code.append(' ').append(word.text());
        } else if (line.isEmpty() || word.breaks() > 0) {
            startRow(word, word.text());
        } else {
            line.add(word);
            last().code.append(gaps.before(line, line.size() - 1)).append(word.text());
            return;
        }
        line.add(word);
    }

    private void comment(Lexeme comment) {
        String text = comment.text().stripTrailing();
        if (comment.breaks() > 0 || rows.isEmpty()) {
            startRow(comment, text);
        } else {
            last().comment = text;
        }
    }

    private void open(boolean afterComment, boolean oneRow) {
        if (afterComment) {
            rows.add(new Row("{"));
        } else {
            last().code.append(" {");
        }
        line.clear();
        inBlock = true;
        blockHasOneRow = oneRow;
        rowOpensBlock = true;
    }

    private void close() {
        if (blockHasOneRow) {
            last().code.append(" }");
        } else {
            rows.add(new Row("}"));
        }
        line.clear();
        inBlock = false;
        blockHasOneRow = false;
        rowOpensBlock = false;
    }

    private void startRow(Lexeme first, String text) {
        if (first.breaks() > 1 && !rows.isEmpty() && !rowOpensBlock) {
            rows.add(new Row(""));
        }
        rows.add(new Row((inBlock ? INDENT : "") + (goesOn() ? INDENT : "") + text));
        rowOpensBlock = false;
    }

    /** The comma may be the last sign of a name's lexeme, where a shift's name has one. */
    private boolean goesOn() {
        return !line.isEmpty() && line.get(line.size() - 1).text().endsWith(",");
    }

    private Row last() {
        return rows.get(rows.size() - 1);
    }

    /** The comments at the ends of neighbouring rows start in one column. */
    private String text() {
        StringBuilder text = new StringBuilder();
        int column = 0;
        for (int index = 0; index < rows.size(); index++) {
            Row row = rows.get(index);
            text.append(row.code);
            if (row.comment.isEmpty()) {
                column = 0;
            } else {
                column = column == 0 ? widestCommentedFrom(index) + BEFORE_COMMENT : column;
                text.append(" ".repeat(column - row.width())).append(row.comment);
            }
            text.append('\n');
        }
        return text.toString();
    }

    private int widestCommentedFrom(int first) {
        int widest = 0;
        for (int index = first; index < rows.size() && !rows.get(index).comment.isEmpty(); index++) {
            widest = Math.max(widest, rows.get(index).width());
        }
        return widest;
    }
}
