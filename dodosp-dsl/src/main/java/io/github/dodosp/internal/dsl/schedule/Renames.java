package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.dsl.schedule.layout.CellWords;
import io.github.dodosp.internal.dsl.text.Spelling;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Pairs the rows that name no worker with the workers who have no row, where their names are alike. */
final class Renames {
    /** A row's worker. It is only {@link Likeness#DOUBTFUL} where the row or the worker has a second good match. */
    record Match(int worker, Likeness likeness) {}

    private record Pair(int row, int worker, Likeness likeness) {}

    /** Up to this, every row is compared with every worker. Beyond it, only with those who share a rare word. */
    private static final long MOST_PAIRS = 40_000;

    private static final int RARE = 5;

    /** What Excel takes UTF-8 without a byte-order mark for: in the west, on a Mac, in central and in eastern Europe. */
    private static final List<String> WRONG_ENCODINGS =
            List.of("windows-1252", "ISO-8859-1", "x-MacRoman", "windows-1250", "windows-1251");

    private final Map<Integer, Likeness.Name> missing = new TreeMap<>();
    private final Map<String, List<Integer>> byGarbled = new HashMap<>();
    private final Map<String, List<Integer>> byWord = new HashMap<>();
    private final Set<String> common = new HashSet<>();

    /** @param found the workers who have a row */
    Renames(List<String> names, Set<Integer> found) {
        Map<String, Integer> uses = new HashMap<>();
        for (int worker = 0; worker < names.size(); worker++) {
            Likeness.Name name = Likeness.Name.of(names.get(worker));
            name.words().forEach(word -> uses.merge(word, 1, Integer::sum));
            if (!found.contains(worker)) {
                missing.put(worker, name);
                index(byWord, new HashSet<>(name.words()), worker);
                index(byGarbled, garbled(name.text()), worker);
            }
        }
        uses.forEach((word, count) -> {
            if (count > 2) {
                common.add(word);
            }
        });
    }

    /** The matches by the place of the row's name in the list. */
    Map<Integer, Match> match(List<String> rows) {
        boolean few = (long) rows.size() * missing.size() <= MOST_PAIRS;
        List<Pair> pairs = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            List<Integer> garbled = byGarbled.getOrDefault(Spelling.key(rows.get(row)), List.of());
            for (int worker : garbled.subList(0, Math.min(garbled.size(), RARE))) {
                pairs.add(new Pair(row, worker, Likeness.GARBLED));
            }
            for (int worker : few ? missing.keySet() : sharingARareWord(rows.get(row))) {
                Likeness.Name old = Likeness.Name.of(rows.get(row));
                pairs.add(new Pair(row, worker, Likeness.of(old, Objects.requireNonNull(missing.get(worker)), common)));
            }
        }
        Map<Integer, Match> matches = new HashMap<>();
        Set<Integer> taken = new HashSet<>();
        for (Likeness likeness : List.of(Likeness.GARBLED, Likeness.CLEAR, Likeness.DOUBTFUL)) {
            List<Pair> open = pairs.stream()
                    .filter(pair -> pair.likeness() == likeness
                            && !matches.containsKey(pair.row())
                            && !taken.contains(pair.worker()))
                    .toList();
            Map<Integer, Long> ofRow = open.stream().collect(Collectors.groupingBy(Pair::row, Collectors.counting()));
            Map<Integer, Long> ofWorker =
                    open.stream().collect(Collectors.groupingBy(Pair::worker, Collectors.counting()));
            for (Pair pair : open) {
                boolean alone = ofRow.getOrDefault(pair.row(), 0L) + ofWorker.getOrDefault(pair.worker(), 0L) == 2;
                matches.putIfAbsent(pair.row(), new Match(pair.worker(), alone ? likeness : Likeness.DOUBTFUL));
                taken.add(pair.worker());
            }
        }
        return matches;
    }

    private Set<Integer> sharingARareWord(String old) {
        Set<Integer> sharing = new TreeSet<>();
        for (String word : CellWords.of(old)) {
            List<Integer> workers = byWord.getOrDefault(word, List.of());
            if (workers.size() <= RARE) {
                sharing.addAll(workers);
            }
        }
        return sharing;
    }

    private static void index(Map<String, List<Integer>> index, Set<String> keys, int worker) {
        keys.forEach(
                key -> index.computeIfAbsent(key, first -> new ArrayList<>()).add(worker));
    }

    /** The keys of what a name becomes when it is read in a wrong encoding, once or twice, or saved in one that lacks it. */
    private static Set<String> garbled(String name) {
        if (name.chars().allMatch(sign -> sign < 0x80)) {
            return Set.of();
        }
        List<String> forms = new ArrayList<>();
        for (String encoding : WRONG_ENCODINGS) {
            if (Charset.isSupported(encoding)) {
                Charset wrong = Charset.forName(encoding);
                String once = new String(name.getBytes(StandardCharsets.UTF_8), wrong);
                forms.add(once);
                forms.add(new String(once.getBytes(StandardCharsets.UTF_8), wrong));
                forms.add(new String(name.getBytes(wrong), StandardCharsets.UTF_8));
                forms.add(new String(name.getBytes(wrong), Charset.forName("windows-1252")));
            }
        }
        forms.add(new String(name.getBytes(StandardCharsets.US_ASCII), StandardCharsets.US_ASCII));
        return forms.stream()
                .filter(form -> form.chars().anyMatch(sign -> sign != '?' && sign != ' '))
                .map(Spelling::key)
                .collect(Collectors.toSet());
    }
}
