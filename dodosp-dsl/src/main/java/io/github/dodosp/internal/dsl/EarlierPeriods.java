package io.github.dodosp.internal.dsl;

import io.github.dodosp.internal.dsl.resolve.Resolver;
import io.github.dodosp.internal.dsl.resolve.Tables;
import io.github.dodosp.internal.dsl.schedule.ExpectedDays;
import io.github.dodosp.internal.dsl.schedule.RowOwnerIndex;
import io.github.dodosp.internal.dsl.schedule.ScheduleTable;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.table.TableFile;
import io.github.dodosp.internal.dsl.table.TableFiles;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.SourceText;
import io.github.dodosp.internal.dsl.text.SpecFiles;
import io.github.dodosp.internal.dsl.text.TextFile;
import io.github.dodosp.internal.model.EarlierPeriod;
import io.github.dodosp.internal.model.Fairness;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.source.Span;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Follows a spec's {@code continues} back from one period to the one before, for fair shares. The spec beside a committed
 * schedule gives that period's leave and named days, and the next link. No rule depends on what is read here, so a link that
 * cannot be read ends the chain with a warning.
 */
final class EarlierPeriods {
    /** A spec, as far as it can be known without the schedule that it continues. */
    private record Period(Roster roster, Statement.@Nullable Continues continues, TableFiles files) {}

    private final Roster roster;
    private final Span line;
    private final Problems problems;
    private final Set<Path> seen = new HashSet<>();
    private final List<EarlierPeriod> periods = new ArrayList<>();

    private EarlierPeriods(Roster roster, Span line, Problems problems) {
        this.roster = roster;
        this.line = line;
        this.problems = problems;
    }

    /** The roster of a spec that has no error, with the periods before it. */
    static Roster addTo(Roster roster, List<Statement> statements, TableFiles files, Problems problems) {
        Statement.Continues continues = continuesOf(statements);
        if (continues == null) {
            return roster;
        }
        EarlierPeriods chain = new EarlierPeriods(roster, continues.file().span(), problems);
        chain.seen.add(key(SpecFiles.lockOf(files.spec())));
        Period period = new Period(roster, continues, files);
        while (period != null) {
            period = chain.before(period);
        }
        return roster.withFairness(new Fairness(roster.fairness().namedDays(), chain.periods));
    }

    private static Statement.@Nullable Continues continuesOf(List<Statement> statements) {
        return statements.stream()
                .filter(Statement.Continues.class::isInstance)
                .map(Statement.Continues.class::cast)
                .findFirst()
                .orElse(null);
    }

    private static Path key(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException e) {
            return file.toAbsolutePath().normalize();
        }
    }

    /** Adds the period that one continues. Returns it too, if it has a spec. */
    private @Nullable Period before(Period later) {
        if (later.continues == null) {
            return null;
        }
        TableFile sheet = later.files.open(later.continues.file(), new Problems("", new SourceText("")));
        if (sheet == null) {
            warn(Problems.quote(later.continues.file().text()) + " and the periods before it, as it cannot be read");
            return null;
        }
        if (!seen.add(key(sheet.path()))) {
            return null;
        }
        Period own = specOf(sheet, later.files);
        Roster known = own == null ? later.roster : own.roster;
        ExpectedDays expected = own == null ? ExpectedDays.before(known.horizon()) : ExpectedDays.of(known.horizon());
        ScheduleTable table = ScheduleTable.read(
                sheet, expected, new RowOwnerIndex(roster.staff().names(), roster.workers()), known.shifts());
        if (table == null) {
            warn(Problems.quote(sheet.file()) + " and the periods before it, as it has an error");
            return null;
        }
        EarlierSchedule schedule = new EarlierSchedule(table, roster.shifts(), known.shifts());
        periods.add(
                own == null
                        ? schedule.alone(expected, later.roster.horizon())
                        : schedule.under(own.roster, later.roster.horizon()));
        return own;
    }

    /** The spec whose committed schedule a sheet is, or null if there is none that can be read. */
    private @Nullable Period specOf(TableFile sheet, TableFiles laterFiles) {
        for (Path spec : SpecFiles.specsOf(sheet.path())) {
            String shownAs = TableFiles.folderOf(sheet.file()) + spec.getFileName();
            TableFiles files = laterFiles.of(spec, shownAs);
            try {
                SourceText source = new SourceText(files.readSpec().text());
                Problems found = new Problems(shownAs, source);
                List<Statement> statements = SpecReader.statements(source, spec, found);
                Roster own = found.errors() > 0
                        ? null
                        : Resolver.resolve(
                                statements.stream()
                                        .filter(each -> !(each instanceof Statement.Continues))
                                        .toList(),
                                "",
                                new Tables(files),
                                found);
                if (own != null && found.errors() == 0) {
                    return new Period(own, continuesOf(statements), files);
                }
            } catch (TextFile.Unreadable e) {
                if (e.isAbsent()) {
                    continue;
                }
            }
            warn("the leave in " + Problems.quote(shownAs) + " and the periods before it, as it has an error");
            break;
        }
        return null;
    }

    private void warn(String what) {
        problems.warning(Code.FILE, line, "fair shares do not count " + what);
    }
}
