package io.github.dodosp.internal.report.repair;

import io.github.dodosp.internal.report.words.UserText;

/**
 * Writes the commands that list and apply repairs, as their reader would type them.
 *
 * @param from the first day that may change, as a command takes it, or empty
 */
public record RepairCommands(FrontEnd frontEnd, String from) {
    /** How dodosp was started. */
    public enum FrontEnd {
        COMMAND_LINE,
        MAVEN
    }

    /** The end of the message for a spec that has so many repairs. */
    public String offer(String spec, int repairs) {
        return repairs == 1
                ? "To see this change as a diff, and to make it:\n  " + repair(spec, "") + "\n  " + repair(spec, "1")
                : "To see these changes as diffs, and to make the one with the number N:\n  " + repair(spec, "")
                        + "\n  " + repair(spec, "N");
    }

    String repair(String spec, String pick) {
        String path = path(spec);
        return frontEnd == FrontEnd.MAVEN
                ? "mvn dodosp:repair -Ddodosp.spec=" + path + option("from", from) + option("pick", pick)
                : "dodosp repair" + option("from", from) + option("pick", pick) + " " + path;
    }

    String update(String spec) {
        return frontEnd == FrontEnd.MAVEN
                ? "mvn dodosp:update" + option("from", from)
                : "dodosp update" + option("from", from) + " " + path(spec);
    }

    private String option(String name, String value) {
        return value.isEmpty()
                ? ""
                : frontEnd == FrontEnd.MAVEN ? " -Ddodosp." + name + "=" + value : " --" + name + " " + value;
    }

    /** Quotes keep a shell from reading anything into a file's name. Double ones, where they are enough, work on Windows too. */
    public static String path(String spec) {
        String path = UserText.printable(spec);
        if (path.matches("[\\p{L}\\p{N}_./\\\\:+=,@~-]+")) {
            return path;
        }
        return path.matches("[^\"$`!]*") ? '"' + path + '"' : "'" + path.replace("'", "'\\''") + "'";
    }
}
