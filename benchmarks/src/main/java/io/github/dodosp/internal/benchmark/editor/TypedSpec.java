package io.github.dodosp.internal.benchmark.editor;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A month of 50 named workers, with a seeded table of leave and some contracts of their own. It has a schedule, and has none
 * once {@code request} reads {@code tooMany}.
 */
record TypedSpec(String name, String text, String request, String tooMany) {

    static final String LEAVE_FILE = "leave.csv";

    private static final int WORKERS = 50;
    private static final int DAYS = 31;
    private static final LocalDate FIRST_DAY = LocalDate.of(2027, 3, 1);

    static final List<TypedSpec> ALL = List.of(
            new TypedSpec("on and off", head("total on: 10..14") + """
                    requests {
                      weekdays: 30..39
                      weekends: 18..24
                    }
                    requests for seniors { daily: 3.. }
                    bounds {
                      consecutive on: 2..5
                      consecutive off: 2..4
                      total on: 16..22
                      weekends on: ..3
                    }
                    """, "weekdays: 30..", "weekdays: 39.."),
            new TypedSpec("three shifts", head("total hours: 72h..120h") + """
                    shifts {
                      Early: 07:00..15:00
                      Late:  14:00..22:00
                      Night: 21:30..07:30
                    }
                    requests on Early { daily: 10..19 }
                    requests on Late { daily: 9..12 }
                    requests on Night { daily: 6 }
                    requests on Night for seniors { daily: 1.. }
                    bounds {
                      rest: 11h..
                      hours in any 7 days: ..50h
                      total hours: 110h..170h
                      consecutive on: 2..5
                      consecutive off: 2..
                      consecutive Night: 2..4
                      off after Night: 2..
                      prefer split weekends: 0 cost 10
                    }
                    """, "daily: 10..", "daily: 19.."));

    private static String head(String partTime) {
        return "days " + DAYS + " from " + FIRST_DAY + "\nworkers " + names(WORKERS) + "\nedges open\nleave from \""
                + LEAVE_FILE + "\"\ngroup seniors: " + names(12) + "\n"
                + IntStream.range(WORKERS - 10, WORKERS)
                        .mapToObj(worker -> "worker " + name(worker) + " { " + partTime + " }\n")
                        .collect(Collectors.joining());
    }

    /** Two to five days for every other worker. */
    static String leave() {
        Random random = new Random(1);
        StringBuilder table = new StringBuilder("worker,first,last\n");
        for (int worker = 0; worker < WORKERS; worker += 2) {
            LocalDate first = FIRST_DAY.plusDays(random.nextInt(DAYS - 5));
            table.append(name(worker) + "," + first + "," + first.plusDays(1L + random.nextInt(4)) + "\n");
        }
        return table.toString();
    }

    private static String names(int count) {
        return IntStream.range(0, count).mapToObj(TypedSpec::name).collect(Collectors.joining(", "));
    }

    private static String name(int worker) {
        return "Nurse " + (worker + 1);
    }

    String misspelt() {
        return text.replace("consecutive on", "consecutve on");
    }

    String infeasible() {
        return text.replace(request, tooMany);
    }
}
