package io.github.dodosp.internal.run.start;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Random;

/** A spec with rules such as wards have, drawn at random. It need not have a schedule. */
final class SeededWard {
    private static final List<String> PERIODS = List.of(
            "2027-03-01..2027-03-28", "2027-05-03..2027-05-30", "2027-04-01..2027-04-30", "2027-01-04..2027-02-14");

    private final Random random;
    private final StringBuilder text = new StringBuilder();

    private SeededWard(long seed) {
        random = new Random(seed * 7919);
    }

    static String spec(long seed) {
        return new SeededWard(seed).draw();
    }

    private int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    private void maybe(double chance, String line) {
        if (random.nextDouble() < chance) {
            text.append(line).append('\n');
        }
    }

    private String draw() {
        String period = PERIODS.get(random.nextInt(PERIODS.size()));
        LocalDate first = LocalDate.parse(period.substring(0, 10));
        int days = (int) ChronoUnit.DAYS.between(first, LocalDate.parse(period.substring(12))) + 1;
        List<String> shifts = List.of(List.<String>of(), List.of("D", "N"), List.of("E", "L", "N"))
                .get(random.nextInt(3));
        text.append("days " + period + "\nedges open\n");
        int weekly = 0;
        for (String shift : shifts.isEmpty() ? List.of("") : shifts) {
            int weekdays = shift.isEmpty() ? between(4, 8) : shift.equals("N") ? between(1, 2) : between(2, 3);
            int weekends = shift.equals("N") ? weekdays : weekdays - between(0, shift.isEmpty() ? 2 : 1);
            int slack = shift.equals("N") ? 0 : random.nextInt(2);
            weekly += 5 * weekdays + 2 * weekends;
            text.append(
                    shift.isEmpty()
                            ? "requests {\n"
                            : "shifts { " + shift + ": " + times(shift, shifts) + " }\nrequests on " + shift + " {\n");
            text.append("weekdays: " + weekdays + ".." + (weekdays + slack) + "\nweekends: " + weekends + ".."
                    + (weekends + slack) + "\n}\n");
        }
        boolean partTime = random.nextInt(3) == 0;
        int workers = weekly / 4 + between(1, 2) + (partTime ? 1 : 0);
        text.append(
                "workers " + workers + "\nbounds {\nconsecutive on: " + between(1, 2) + ".." + between(4, 6) + "\n");
        maybe(0.6, "consecutive off: 2.." + (random.nextBoolean() ? "" : between(4, 5)));
        maybe(0.5, "on per week: ..5");
        maybe(0.5, "total on: .." + (days * 5 / 7));
        maybe(0.5, random.nextBoolean() ? "weekends on in any 3 weeks: ..2" : "weekends on: .." + (days / 7 * 3 / 4));
        maybe(0.4, "split weekends: 0");
        if (!shifts.isEmpty()) {
            maybe(1, "rest: 11h..");
            maybe(0.6, "consecutive N: " + between(1, 2) + ".." + between(3, 4));
            maybe(0.5, "off after N: 2..");
        }
        maybe(1, "}");
        maybe(
                partTime ? 1 : 0,
                "group part: W2, W3\nbounds for part {\ntotal on: " + days / 4 + ".." + days / 3
                        + "\nconsecutive off: 2..\n}");
        maybe(
                shifts.isEmpty() ? 0 : 0.5,
                "worker W1 { only: " + String.join(", ", shifts.subList(0, Math.max(0, shifts.size() - 1))) + " }");
        maybe(0.3, "worker W4 { off: wed }");
        LocalDate away = first.plusDays(between(0, days - 8));
        maybe(0.7, "worker W5 { leave: " + away + ".." + away.plusDays(between(2, 6)) + " }");
        return text.toString();
    }

    private static String times(String shift, List<String> shifts) {
        return switch (shift) {
            case "E" -> "07:00..15:00";
            case "L" -> "14:00..22:00";
            case "D" -> "07:00..19:00";
            default -> shifts.size() == 2 ? "19:00..07:00" : "22:00..07:00";
        };
    }
}
