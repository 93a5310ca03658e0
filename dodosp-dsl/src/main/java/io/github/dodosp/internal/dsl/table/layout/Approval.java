package io.github.dodosp.internal.dsl.table.layout;

import io.github.dodosp.internal.dsl.text.Spelling;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What a status says about a row. */
enum Approval {
    GRANTED,
    PENDING,
    REFUSED,
    UNKNOWN;

    private static final int LONGEST = 80;
    private static final Pattern BREAK = Pattern.compile("[^\\p{L}\\d✓✔]+");
    private static final Set<String> YES = words("yes y true 1 x ja oui si wahr vrai ✓ ✔");
    private static final Set<String> GRANTING = words("approved accepted confirmed granted authorised authorized taken"
            + " booked scheduled agreed completed complete processed active valid ok yes y true 1 x ✓ ✔ done used paid"
            + " unpaid sick leave holiday vacation absent away off pto ooo oof genehmigt bewilligt bestatigt genommen ja"
            + " approuve approuvee valide validee accepte acceptee oui aprobado aprobada si approvato approvata"
            + " goedgekeurd aprovado aprovada sim godkjent godkand godkendt утверждено согласовано 承認 承認済 承認済み 已批准 승인");
    private static final Set<String> WAITING = words("pending requested request submitted awaiting waiting waitlisted"
            + " waitlist draft tentative provisional proposed planned review hold tbc unconfirmed yet partially partly"
            + " applied beantragt offen ausstehend attente pendiente attesa aangevraagd pendente 申請中");
    private static final Set<String> REFUSING = words(
            "rejected reject denied deny declined refused disapproved"
                    + " cancelled canceled cancel withdrawn revoked deleted void voided superseded superceded retracted rescinded"
                    + " abgelehnt storniert zuruckgezogen refuse refusee rejete rejetee annule annulee rechazado rechazada denegado"
                    + " denegada cancelado cancelada anulado anulada rifiutato rifiutata respinto annullato annullata afgewezen"
                    + " afgekeurd geannuleerd ingetrokken rejeitado rejeitada recusado avslatt отклонено отменено 却下 取消 已拒绝 已取消 반려");
    private static final Set<String> NEGATING = words("not no n false 0 nicht nein non nee niet nao unapproved");
    private static final Set<String> UNSETTLED = words("cancellation revocation change amendment stornierung");

    private static Set<String> words(String list) {
        return Arrays.stream(list.split(" ", -1)).map(Spelling::bare).collect(Collectors.toUnmodifiableSet());
    }

    static Approval of(String status) {
        if (status.length() > LONGEST) {
            return UNKNOWN;
        }
        List<String> words = wordsIn(status);
        boolean refusing = !Collections.disjoint(words, REFUSING);
        boolean negated = !Collections.disjoint(words, NEGATING);
        boolean granting = !Collections.disjoint(words, GRANTING) || words.equals(List.of("out", "of", "office"));
        if (!Collections.disjoint(words, UNSETTLED)) {
            return UNKNOWN;
        }
        if (!Collections.disjoint(words, WAITING)) {
            return refusing && words.contains("request") && !words.contains("cancel") ? REFUSED : PENDING;
        }
        if (negated) {
            return refusing ? UNKNOWN : granting || words.size() == 1 ? REFUSED : UNKNOWN;
        }
        return refusing ? REFUSED : granting ? GRANTED : UNKNOWN;
    }

    /** Whether it refuses in so many words, and not by a bare "no". */
    static boolean hasRefusingWord(String cell) {
        return !Collections.disjoint(wordsIn(cell), REFUSING);
    }

    private static List<String> wordsIn(String cell) {
        return List.of(BREAK.split(Spelling.bare(cell)));
    }

    /** Whether a cell under a heading that asks a question answers yes. */
    static boolean isYes(String cell) {
        return YES.contains(Spelling.bare(cell));
    }
}
