package io.github.dodosp.internal.dsl.edit;

import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.text.Limits;
import io.github.dodosp.internal.verdict.Change;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Changes the number of workers. Those who go are taken out of every statement that names them. */
final class WorkerAmendments {
    private WorkerAmendments() {}

    static List<Amendment> of(SpecIndex spec, Change.Workers change) {
        Statement.Workers workers = spec.workers();
        List<Amendment> amendments = new ArrayList<>();
        int count = change.to();
        if (workers.names().isEmpty() || count > Limits.NAMED_WORKERS) {
            amendments.add(new Amendment.NewCount(workers, count));
        } else if (count > workers.count()) {
            amendments.add(new Amendment.MoreNames(workers, newNames(spec, count - workers.count())));
        } else {
            Set<Name> gone = new HashSet<>(workers.names().subList(count, workers.count()));
            amendments.add(new Amendment.FewerNames(workers, workers.names(), gone));
        }
        for (Statement.Block block : spec.all(Statement.Block.class)) {
            Name name = block.name();
            if (block.keyword() == Statement.Keyword.WORKER && name != null && spec.worker(name) >= count) {
                amendments.add(new Amendment.NoStatement(block));
            }
        }
        for (Statement.Members group : spec.all(Statement.Members.class)) {
            Set<Name> gone = new HashSet<>(group.names());
            gone.removeIf(name -> spec.worker(name) < count);
            if (gone.size() == group.names().size()) {
                amendments.add(new Amendment.NoStatement(group));
                spec.blocksOf(group).forEach(block -> amendments.add(new Amendment.NoStatement(block)));
            } else if (!gone.isEmpty()) {
                amendments.add(new Amendment.FewerNames(group, group.names(), gone));
            }
        }
        return amendments;
    }

    private static List<String> newNames(SpecIndex spec, int count) {
        List<String> names = new ArrayList<>();
        for (int number = 1; names.size() < count; number++) {
            Name name = new Name("New " + number, spec.workers().value());
            if (spec.worker(name) < 0) {
                names.add(name.text());
            }
        }
        return names;
    }
}
