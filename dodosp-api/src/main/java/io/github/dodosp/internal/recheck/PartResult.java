package io.github.dodosp.internal.recheck;

import io.github.dodosp.internal.report.RecheckResult;
import io.github.dodosp.internal.report.ViolationMessage;
import java.util.List;

/** What came of checking one part of a stored result. */
record PartResult(RecheckResult.Standing standing, String sentence, List<ViolationMessage> breaches) {

    static PartResult holds(String sentence) {
        return new PartResult(RecheckResult.Standing.HOLDS, sentence, List.of());
    }

    static PartResult fails(String sentence) {
        return new PartResult(RecheckResult.Standing.FAILS, sentence, List.of());
    }

    static PartResult unchecked(String sentence) {
        return new PartResult(RecheckResult.Standing.UNCHECKED, sentence, List.of());
    }
}
