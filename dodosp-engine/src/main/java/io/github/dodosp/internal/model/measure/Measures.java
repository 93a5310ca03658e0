package io.github.dodosp.internal.model.measure;

import java.util.List;

/** The list of all measures. A new one is added here, and nowhere else. */
public final class Measures {
    /** In the order in which messages list them, and in which a worker's bounds are checked. */
    public static final List<MeasureForm> FORMS = List.of(
            Consecutive.FORM,
            DayCount.FORM,
            WeekendsOn.FORM,
            SplitWeekends.FORM,
            Hours.FORM,
            AverageHours.FORM,
            Rest.FORM,
            OffAfter.FORM,
            LongestOff.FORM,
            Never.FORM,
            Starts.FORM,
            With.FORM,
            Only.FORM,
            Assignment.FORM);

    private Measures() {}

    /** The order of {@link #FORMS}, and within one form that of the manual. */
    public static int compare(Measure one, Measure other) {
        int order = Integer.compare(index(one), index(other));
        return order != 0 ? order : Integer.compare(one.order(), other.order());
    }

    @SuppressWarnings("ReferenceEquality") // There is one object for each form.
    private static int index(Measure measure) {
        int index = 0;
        while (FORMS.get(index) != measure.form()) {
            index++;
        }
        return index;
    }
}
