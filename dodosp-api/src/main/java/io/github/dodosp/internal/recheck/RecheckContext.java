package io.github.dodosp.internal.recheck;

import io.github.dodosp.internal.dsl.CommittedScheduleFile;
import io.github.dodosp.internal.dsl.text.InputFiles;
import io.github.dodosp.internal.dsl.text.SpecFiles;
import io.github.dodosp.internal.model.Leaver;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.report.stored.StoredResult;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a stored result depends on besides its spec: the days that had gone by, as they are committed beside the spec.
 *
 * @param past how many they are
 */
record RecheckContext(String spec, int past) {
    /** The roster with its past frozen if the certificates cite the committed schedule, and else as it is. */
    Roster citedBy(List<StoredResult.Proof> proofs, Roster roster) {
        Path path = Path.of(spec);
        String lockName = String.valueOf(SpecFiles.lockOf(path).getFileName());
        boolean cited = proofs.stream()
                .flatMap(proof -> proof.rules().stream())
                .anyMatch(rule -> ("/" + rule.file().replace('\\', '/')).endsWith("/" + lockName));
        CommittedScheduleFile lock = cited ? lock(roster) : null;
        return lock == null ? roster : lock.past().frozen(roster);
    }

    /** Taken from the committed schedule, since a result's own word for who else was on duty would prove nothing. */
    List<Leaver> leavers(Roster roster) {
        CommittedScheduleFile lock = lock(roster);
        return lock == null ? List.of() : lock.plan().leavers();
    }

    private @Nullable CommittedScheduleFile lock(Roster roster) {
        return past > 0
                ? CommittedScheduleFile.read(Path.of(spec), spec, roster, past, new InputFiles(), new ArrayList<>())
                : null;
    }
}
