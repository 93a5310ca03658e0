package io.github.dodosp.internal.run.output;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.report.CommittedScheduleStatus;
import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.report.ics.Calendars;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Chooses the spelling from which each calendar's address is made, so that a respelled name keeps its subscribers. */
final class CalendarAddresses {
    private final List<String> spellings = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final String folder;

    /**
     * For a result that has a schedule.
     *
     * @param published the spellings from which the addresses in this output folder were last made
     * @param folder that of the calendars, as messages show it
     */
    CalendarAddresses(Result.Solved solved, List<String> published, String folder) {
        this.folder = folder;
        Roster roster = solved.roster();
        CommittedScheduleStatus commitment = solved.commitment();
        Set<String> earlier = new HashSet<>(published);
        for (int worker = 0; worker < roster.workers(); worker++) {
            String name = roster.staff().name(worker);
            String committed = commitment == null ? name : commitment.spelling(roster, worker);
            boolean keepsPublished = earlier.contains(name) && !earlier.contains(committed);
            spellings.add(keepsPublished ? name : committed);
            if (keepsPublished && !address(name).equals(address(committed))) {
                warnings.add("the calendar of " + name + " stays at " + address(name)
                        + ", but in an empty folder it would be "
                        + address(committed) + ", since the committed schedule has \"" + committed + "\". Write \""
                        + name
                        + "\" there to keep the address.");
            }
        }
        noteMoves(published, earlier);
    }

    List<String> spellings() {
        return spellings;
    }

    List<String> warnings() {
        return warnings;
    }

    private void noteMoves(List<String> published, Set<String> earlier) {
        Set<String> addresses = new HashSet<>();
        Map<String, String> newcomers = new HashMap<>();
        for (String name : spellings) {
            addresses.add(address(name));
            if (!earlier.contains(name)) {
                newcomers.putIfAbsent(letters(name), name);
            }
        }
        for (String old : published) {
            String now = newcomers.get(letters(old));
            if (now != null && !addresses.contains(address(old))) {
                warnings.add("the calendar of " + now + " has moved from " + address(old) + " to " + address(now)
                        + ", since the name was spelled \"" + old
                        + "\" before. Give its subscribers the new address, or go back to that spelling.");
            }
        }
    }

    private String address(String name) {
        return folder + "/" + Calendars.fileName(name);
    }

    /** What is left of a name without case, accents, spaces and punctuation. */
    private static String letters(String name) {
        String folded = Normalizer.normalize(name, Normalizer.Form.NFKD).toUpperCase(Locale.ROOT);
        StringBuilder letters = new StringBuilder();
        folded.replace("Ø", "O")
                .replace("Ł", "L")
                .replace("Đ", "D")
                .replace("Æ", "AE")
                .replace("Œ", "OE")
                .codePoints()
                .filter(c -> Character.isLetterOrDigit(c) && c != '\u02BC' && c != '\u02BB')
                .forEach(letters::appendCodePoint);
        return letters.isEmpty() ? name : letters.toString();
    }
}
