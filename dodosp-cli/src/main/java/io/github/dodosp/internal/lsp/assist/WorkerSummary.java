package io.github.dodosp.internal.lsp.assist;

import io.github.dodosp.internal.dsl.syntax.Entry;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.lsp.workspace.Snapshot;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.WorkerRules;
import io.github.dodosp.internal.model.basic.History;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.source.SourceRef;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rules that hold for one worker once its own and its groups' have replaced the common ones, each with its origin. */
final class WorkerSummary {

    private static final int MOST_RULES = 40;
    private static final int WIDEST_RULE = 60;

    private WorkerSummary() {}

    /** Null if there is no such worker, or the spec lacks too much to tell. */
    static @Nullable HoverText of(Snapshot snapshot, String name) {
        Roster roster = snapshot.reading().partial();
        int worker = roster == null ? -1 : indexOf(roster, name);
        if (roster == null || worker < 0) {
            return null;
        }
        List<String> lines = new ArrayList<>(List.of("worker " + roster.staff().name(worker)));
        Map<SourceRef, String> blocks = new HashMap<>();
        List<String> groups = new ArrayList<>();
        Set<SourceRef> rules = rules(roster, worker);
        for (Statement statement : snapshot.statements()) {
            if (statement instanceof Statement.Block block) {
                for (Entry entry : block.entries()) {
                    blocks.putIfAbsent(
                            entry.excerpt().rule(snapshot.name()),
                            block.excerpt().text());
                }
            } else if (statement instanceof Statement.Members group
                    && group.names().stream().anyMatch(member -> isSame(member.text(), name))) {
                groups.add(group.group().text());
            } else if (statement instanceof Statement.Apart apart
                    && apart.names().stream().anyMatch(member -> isSame(member.text(), name))) {
                rules.add(apart.excerpt().rule(snapshot.name()));
            }
        }
        if (!groups.isEmpty()) {
            lines.add("# in " + Words.series(groups, "and"));
        }
        lines.addAll(listed(List.copyOf(rules), blocks, snapshot.name()));
        String prose = rules.isEmpty() ? "No rule limits this worker." : "";
        return new HoverText(
                lines, snapshot.reading().roster() == null ? "The lines that have errors are left out." : prose);
    }

    private static Set<SourceRef> rules(Roster roster, int worker) {
        WorkerRules own = roster.staff().cohortOf(worker).rules();
        Set<SourceRef> rules = new LinkedHashSet<>();
        own.bounds().forEach(each -> rules.add(each.bound().source()));
        own.fixed().forEach(each -> rules.add(each.source()));
        roster.wishes().stream().filter(wish -> wish.worker() == worker).forEach(wish -> rules.add(wish.source()));
        History before = own.before();
        if (before != null) {
            rules.add(before.source());
        }
        return rules;
    }

    private static List<String> listed(List<SourceRef> rules, Map<SourceRef, String> blocks, String spec) {
        List<SourceRef> shown = rules.subList(0, Math.min(rules.size(), MOST_RULES));
        int width = shown.stream()
                .mapToInt(rule -> UserText.width(UserText.fitted(rule.text(), WIDEST_RULE)))
                .max()
                .orElse(0);
        List<String> lines = new ArrayList<>();
        for (SourceRef rule : shown) {
            String origin = rule.file().equals(spec) ? blocks.get(rule) : UserText.fileName(rule.file());
            lines.add("  " + Words.padRight(UserText.fitted(rule.text(), WIDEST_RULE), width) + "  # "
                    + (origin == null ? "" : origin + ", ") + "line " + rule.line());
        }
        if (shown.size() < rules.size()) {
            lines.add("  # and " + (rules.size() - shown.size()) + " more");
        }
        return lines;
    }

    private static int indexOf(Roster roster, String name) {
        return roster.staff().indexOf(roster.staff().names().isEmpty() ? name.toUpperCase(Locale.ROOT) : name);
    }

    private static boolean isSame(String one, String other) {
        return Spelling.key(one).equals(Spelling.key(other));
    }
}
