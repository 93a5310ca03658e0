package io.github.dodosp.internal.report;

import io.github.dodosp.internal.model.Schedule;
import java.util.List;

/** For a roster that has no schedule: the one that comes nearest, and the rules that it breaks. */
public record Nearest(Schedule schedule, List<ViolationMessage> breaches) {
    public Nearest {
        breaches = List.copyOf(breaches);
    }
}
