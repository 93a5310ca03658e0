package io.github.dodosp.internal.dsl.table.events;

import io.github.dodosp.internal.dsl.table.CellCache;
import io.github.dodosp.internal.dsl.table.layout.Heading;
import io.github.dodosp.internal.dsl.table.layout.HeadingWord;
import io.github.dodosp.internal.dsl.table.leave.WorkerNames;
import io.github.dodosp.internal.dsl.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the workers in the title of an event, such as {@code Ana Ruiz - Vacation} or {@code Sick leave: Ruiz, Ana}. */
final class EventTitle {

    private static final int LONGEST = 400;
    private static final int MOST_WORDS = 6;
    private static final Pattern BREAK = Pattern.compile(
            "[:;|/()\\[\\]]|\\s\\p{Pd}|\\p{Pd}\\s|[\u2013\u2014]|\\p{So}|\\uFE0F|,?\\s(?=(?i:cover(?:ed|ing)?|approved)\\s)");
    private static final Pattern AND = Pattern.compile("\\s*(?:[,&+]|\\sand\\s)\\s*");
    private static final Pattern POSSESSIVE = Pattern.compile("['\u2019]s\\b");
    private static final Set<String> SMALL = Set.of(
            "is",
            "on",
            "for",
            "of",
            "out",
            "office",
            "in",
            "im",
            "en",
            "time",
            "day",
            "days",
            "half",
            "paid",
            "unpaid",
            "parental",
            "maternity",
            "paternity",
            "study",
            "al",
            "a/l",
            "oof");

    private static final CellCache<Boolean> IS_SMALL =
            new CellCache<>(word -> SMALL.contains(Spelling.key(word)) || new Heading(word).isOnly(HeadingWord.LEAVE));

    private final WorkerNames names;

    /** The parts of the title, without one that names a stand-in or an approver. */
    private final List<String> parts = new ArrayList<>();

    EventTitle(String title, WorkerNames names) {
        this.names = names;
        if (names.find(title) >= 0 || title.length() > LONGEST) {
            parts.add(title);
            return;
        }
        boolean ofOther = false;
        for (String piece : BREAK.split(POSSESSIVE.matcher(title).replaceAll(""), -1)) {
            Heading heading = new Heading(piece);
            String part = piece.strip();
            boolean third = heading.says(
                            "by",
                            "cover",
                            "covered",
                            "covering",
                            "approver",
                            "backup",
                            "stand",
                            "standin",
                            "substitute",
                            "deputy",
                            "contact",
                            "vertretung")
                    && names.find(part) < 0;
            if (!part.isEmpty() && !ofOther && !(third && !parts.isEmpty())) {
                parts.add(part);
            }
            // After a bare "Cover:", the next part is the one who covers.
            ofOther =
                    part.isEmpty() ? ofOther : third && heading.isOnly(HeadingWord.THIRD_PARTY, HeadingWord.REQUESTED);
        }
    }

    /** For each part that is names and words for leave alone, the workers among them. */
    List<List<Integer>> workers() {
        return parts.stream()
                .map(this::workers)
                .filter(found -> !found.isEmpty())
                .distinct()
                .toList();
    }

    private List<Integer> workers(String part) {
        int whole = names.find(part) >= 0 ? names.find(part) : findAmongSmallWords(part);
        if (whole >= 0) {
            return List.of(whole);
        }
        List<Integer> listed =
                AND.splitAsStream(part).map(this::findAmongSmallWords).toList();
        // "Smith, Ana" is one person, who is not the worker Ana.
        boolean surnameFirst = listed.size() == 2
                && listed.contains(-1)
                && part.contains(",")
                && AND.splitAsStream(part).noneMatch(item -> core(item).isEmpty())
                && listed.stream()
                        .allMatch(worker -> worker < 0 || !names.name(worker).contains(" "));
        return surnameFirst
                ? List.of()
                : listed.stream().filter(worker -> worker >= 0).distinct().toList();
    }

    /** A name may itself be such a word, as {@code Al} and {@code Day} are. */
    private int findAmongSmallWords(String text) {
        List<String> words = words(text);
        for (int first = 0; first < words.size() && (first == 0 || isSmall(words.get(first - 1))); first++) {
            for (int end = words.size(); end > first && (end == words.size() || isSmall(words.get(end))); end--) {
                int worker = names.find(String.join(" ", words.subList(first, end)));
                if (worker >= 0
                        && (words.size() == 1
                                || !words.subList(first, end).stream().allMatch(EventTitle::isSmall)
                                || core(text).isEmpty())) {
                    return worker;
                }
            }
        }
        return -1;
    }

    private static List<String> words(String text) {
        return text.isBlank() || text.length() > LONGEST
                ? List.of()
                : List.of(text.strip().split("\\s+", -1));
    }

    private static boolean isSmall(String word) {
        return IS_SMALL.get(word);
    }

    /** A part without the words for leave at its ends. */
    private static String core(String part) {
        List<String> words = new ArrayList<>(words(part));
        while (!words.isEmpty() && isSmall(words.get(0))) {
            words.remove(0);
        }
        while (!words.isEmpty() && isSmall(words.get(words.size() - 1))) {
            words.remove(words.size() - 1);
        }
        return String.join(" ", words);
    }

    /** A worker whose name seems to be misspelt, or null. Beside a worker who is named, only the same list is looked at. */
    @Nullable
    String suggestion() {
        boolean anyNamed = !workers().isEmpty();
        return parts.stream()
                .filter(part -> findAmongSmallWords(part) < 0 && workers(part).isEmpty() != anyNamed)
                .flatMap(part ->
                        anyNamed ? AND.splitAsStream(part) : Stream.concat(Stream.of(part), AND.splitAsStream(part)))
                .filter(item -> findAmongSmallWords(item) < 0)
                .map(EventTitle::core)
                .filter(core -> !core.isEmpty())
                .map(names::suggestion)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** Whether it starts with what may be the name of somebody else, as {@code Zed Park - Vacation (Ana Ruiz)} does. */
    boolean startsWithStranger() {
        return !parts.isEmpty()
                && workers(parts.get(0)).isEmpty()
                && parts.get(0).matches("(\\p{Lu}\\S*+\\s++){1,3}\\p{Lu}\\S*")
                && words(parts.get(0)).stream().noneMatch(EventTitle::isSmall);
    }

    /** The workers whose names stand anywhere among other words. */
    Set<Integer> mentioned() {
        Set<Integer> found = new TreeSet<>();
        for (String part : parts) {
            addMentioned(words(part.replace(',', ' ')), found);
            addMentioned(words(part.replaceAll("\\p{P}", " ")), found);
        }
        return found;
    }

    private void addMentioned(List<String> words, Set<Integer> found) {
        for (int first = 0; first < words.size(); first++) {
            for (int end = Math.min(words.size(), first + MOST_WORDS); end > first; end--) {
                int worker = names.find(String.join(" ", words.subList(first, end)));
                if (worker >= 0) {
                    found.add(worker);
                    break;
                }
            }
        }
    }
}
