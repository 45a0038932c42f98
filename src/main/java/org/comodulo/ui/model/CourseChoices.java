package org.comodulo.ui.model;

import java.util.ArrayList;
import java.util.List;
import org.comodulo.analysis.timecourse.WindowMeasures;
import org.comodulo.coupling.Measure;
import org.comodulo.coupling.Settings;
import org.comodulo.coupling.WindowMeasure;
import org.comodulo.coupling.Windows;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Span;
import org.jspecify.annotations.Nullable;

/**
 * What the Time course tab adds to the selection.
 *
 * @param windows null while they are fitted to the recording
 * @param followed the measures drawn over time for one channel
 * @param mapped the measure of the views in colour
 * @param channels the channels of those views, as {@link Recording#channelsIn} reads them
 * @param whole whether a recording of over an hour is followed from end to end, and not an hour at a time
 */
public record CourseChoices(
        SurrogateChoice test,
        @Nullable Windows windows,
        List<WindowMeasure> followed,
        WindowMeasure mapped,
        String channels,
        @Nullable Span baseline,
        boolean whole) {
    static final CourseChoices USUAL = new CourseChoices(
            SurrogateChoice.of(Settings.withDefaults()), null, WindowMeasures.USUAL, Measure.TORT, "all", null, false);

    CourseChoices withTest(SurrogateChoice value) {
        return new CourseChoices(value, windows, followed, mapped, channels, baseline, whole);
    }

    public CourseChoices withWindows(Windows value) {
        return new CourseChoices(test, value, followed, mapped, channels, baseline, whole);
    }

    /** Adds a measure, or takes it away unless it is the last. */
    public CourseChoices toggled(WindowMeasure measure) {
        List<WindowMeasure> next = new ArrayList<>(followed);
        if (!next.remove(measure) || next.isEmpty()) {
            next.add(measure);
        }
        return new CourseChoices(test, windows, List.copyOf(next), mapped, channels, baseline, whole);
    }

    public CourseChoices withMapped(WindowMeasure value) {
        return new CourseChoices(test, windows, followed, value, channels, baseline, whole);
    }

    public CourseChoices withChannels(String value) {
        return new CourseChoices(test, windows, followed, mapped, value, baseline, whole);
    }

    public CourseChoices withBaseline(@Nullable Span value) {
        return new CourseChoices(test, windows, followed, mapped, channels, value, whole);
    }

    public CourseChoices withWhole(boolean value) {
        return new CourseChoices(test, windows, followed, mapped, channels, baseline, value);
    }
}
