package io.github.dodosp.internal.report;

import io.github.dodosp.internal.source.Diagnostic;
import java.util.List;

/**
 * What came of holding a stored result against its spec.
 *
 * @param file the stored result's path as it is shown
 * @param findings a sentence for each thing that was checked
 * @param breaches the rules that a stored schedule breaks
 */
public record RecheckResult(
        String file,
        Standing standing,
        List<String> findings,
        List<ViolationMessage> breaches,
        List<Diagnostic> diagnostics) {

    /** Of several things that were checked, the standing that is declared last decides. */
    public enum Standing {
        HOLDS("holds"),
        /** Only a search could tell, or time ran out. */
        UNCHECKED("unchecked"),
        FAILS("fails"),
        /** One of the two files is bad, and the diagnostics say why. */
        INVALID("invalid");

        private final String word;

        Standing(String word) {
            this.word = word;
        }

        /** As JSON results spell it, in every release. */
        public String word() {
            return word;
        }
    }

    public RecheckResult {
        findings = List.copyOf(findings);
        breaches = List.copyOf(breaches);
        diagnostics = List.copyOf(diagnostics);
    }
}
