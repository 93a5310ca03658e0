package io.github.dodosp.internal.report.certificate;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.verdict.Certificate;

/**
 * The two figures of a counting certificate, of which the first is the greater.
 *
 * @param unit what both of them count
 */
public record Shortfall(String needLabel, long need, String capacityLabel, long capacity, String unit) {
    public static Shortfall of(Roster roster, Certificate.Counting counting) {
        long need = counting.need();
        long given = counting.granted();
        CountingProof count = new CountingProof(roster, counting, Detail.FULL);
        return switch (count.reading()) {
            case SHORTAGE ->
                new Shortfall("The requests need", need, "The workers can give", given, Words.capital(count.units()));
            case SURPLUS ->
                new Shortfall(
                        "The workers must give",
                        -given,
                        "The requests have room for",
                        -need,
                        Words.capital(count.units()));
            case POINTS ->
                new Shortfall(
                        "The requests need",
                        need,
                        "The workers can give",
                        given,
                        "In points: the requests' weighted minimums less their maximums make "
                                + RequestSide.score(count));
        };
    }
}
