package io.github.dodosp.internal.run;

import io.github.dodosp.internal.report.RecheckResult;
import io.github.dodosp.internal.report.Result;

/** How a run ends. Of several specs, the one that is declared last decides. */
public enum Exit {
    FEASIBLE(0),
    UNDECIDED(3),
    INFEASIBLE(1),
    BAD_INPUT(2),
    FAULT(4);

    private final int code;

    Exit(int code) {
        this.code = code;
    }

    public static Exit of(Result result) {
        if (result.answer() instanceof Result.Faulted) {
            return FAULT;
        }
        if (result.hasErrors()) {
            return BAD_INPUT;
        }
        return switch (result.status()) {
            case FEASIBLE -> FEASIBLE;
            case INFEASIBLE, VIOLATED -> INFEASIBLE;
            case UNDECIDED -> UNDECIDED;
            case INVALID -> BAD_INPUT;
        };
    }

    public static Exit of(RecheckResult review) {
        return switch (review.standing()) {
            case HOLDS -> FEASIBLE;
            case FAILS -> INFEASIBLE;
            case UNCHECKED -> UNDECIDED;
            case INVALID -> BAD_INPUT;
        };
    }

    public int code() {
        return code;
    }

    public Exit or(Exit other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
