package io.github.dodosp.internal.support;

import io.github.dodosp.internal.model.Roster;

/** Budgets in steps for the work after the verdict, so that its results do not depend on the clock. */
public final class StepBudgets {
    private StepBudgets() {}

    /** For one stage of shrinking a certificate. */
    public static long toExplain(Roster roster) {
        return isTiny(roster) ? 10_000_000 : 8_000_000 + 4_000 * cells(roster);
    }

    /** For solving one changed roster. On a tiny one it lets the exact solver have a turn. */
    public static long toRepair(Roster roster) {
        return (isTiny(roster) ? 150_000_000 : 20_000_000) + 10_000 * cells(roster);
    }

    /** The same where the on/off solvers do not take the roster. */
    public static long toRepairWithShifts(Roster roster) {
        return 150_000_000 + 60_000 * cells(roster);
    }

    /** For lowering the cost of a schedule in which hard rules may be broken. */
    public static long toRelax(Roster roster) {
        return 20_000_000 + 500_000 * Math.min(6_000, cells(roster));
    }

    /** How many rules, shifts or days are tried for one sort of repair with shifts. */
    public static int candidatesToRepair(Roster roster) {
        return (int) Math.max(1, Math.min(16, 3_000 / cells(roster)));
    }

    /** How many solves may go into making one repair with shifts smaller. */
    public static int solvesToCutBack(Roster roster) {
        return (int) Math.max(2, Math.min(60, 4_000 / cells(roster)));
    }

    /** Whether the roster is so small that every question about it can be settled. */
    public static boolean isTiny(Roster roster) {
        return cells(roster) <= 150;
    }

    /** How many relaxations may be solved for one certificate. Each costs at least a pass over every cell. */
    public static long solvesToExplain(Roster roster) {
        return Math.max(2, Math.min(24, 40_000 / cells(roster)));
    }

    private static long cells(Roster roster) {
        return Math.min(25_000, (long) roster.days() * roster.workers());
    }
}
