package io.github.dodosp.internal.report.html;

import io.github.dodosp.internal.report.Status;

/** A status as a sign and in words, so that its colour is never needed. */
record Badge(String kind, String sign, String words) {
    static Badge of(Status status) {
        return switch (status) {
            case FEASIBLE -> new Badge("feasible", "✓", "Has a schedule");
            case INFEASIBLE -> new Badge("infeasible", "✕", "No schedule");
            case VIOLATED -> new Badge("violated", "!", "Breaks rules");
            case UNDECIDED -> new Badge("undecided", "?", "Undecided");
            case INVALID -> new Badge("invalid", "!", "Invalid spec");
        };
    }
}
