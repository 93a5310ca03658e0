package org.example;

import io.github.dodosp.RosterOptions;
import io.github.dodosp.RosterResult;
import io.github.dodosp.RosterSchedule;
import io.github.dodosp.RosterSpec;
import io.github.dodosp.RosterVerdict;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** Lists the days on which each worker has the shift Night, or the changes that would give a schedule. */
public final class ListNights {
    private ListNights() {}

    public static void main(String[] args) {
        RosterOptions options = RosterOptions.defaults().withTimeLimit(Duration.ofSeconds(30));
        RosterResult result = RosterSpec.read(Path.of(args[0])).solve(options);
        result.diagnostics().forEach(each -> System.out.println("line " + each.line() + ": " + each.message()));

        RosterVerdict verdict = result.verdict();
        if (verdict instanceof RosterVerdict.Feasible found) {
            for (String worker : found.schedule().workers()) {
                List<Integer> nights = found.schedule().row(worker).stream()
                        .filter(cell -> cell.shift().orElse("").equals("Night"))
                        .map(RosterSchedule.Cell::day)
                        .toList();
                System.out.println(worker + ": " + nights);
            }
            System.out.println("cost " + found.cost() + (found.optimal() ? ", the least possible" : ""));
        } else if (verdict instanceof RosterVerdict.Infeasible none) {
            none.certificates().get(0).rules().forEach(rule -> System.out.println("clashes: " + rule.text()));
            none.repairs().forEach(repair -> System.out.println("try: " + repair.summary()));
        } else {
            System.out.println(result.status());
        }
    }
}
