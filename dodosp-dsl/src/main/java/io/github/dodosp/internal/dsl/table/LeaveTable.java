package io.github.dodosp.internal.dsl.table;

import java.util.function.Predicate;

final class LeaveTable {
    private LeaveTable() {}

    static String unmarked(String cell, Predicate<String> isWorker) {
        return cell.startsWith("'") && (isWorker.test(cell.substring(1)) || !isWorker.test(cell))
                ? cell.substring(1)
                : cell;
    }
}
