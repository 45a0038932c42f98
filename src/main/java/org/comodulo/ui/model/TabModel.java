package org.comodulo.ui.model;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.comodulo.analysis.compare.CompareView;

/** Which tab of a recording is in front, and which view each tab shows. */
public final class TabModel {
    private final ObjectProperty<Page> page = new SimpleObjectProperty<>(Page.COMODULOGRAM);
    private final ObjectProperty<GlmView> glmView = new SimpleObjectProperty<>(GlmView.SURFACES);
    private final ObjectProperty<CourseView> courseView = new SimpleObjectProperty<>(CourseView.MEASURES);
    private final ObjectProperty<CompareView> compareView = new SimpleObjectProperty<>(CompareView.CHANNELS);
    private final ObjectProperty<ChannelsView> channelsView = new SimpleObjectProperty<>(ChannelsView.MAP);
    private final BooleanProperty blankRest = new SimpleBooleanProperty();
    private final BooleanProperty tracesOnly = new SimpleBooleanProperty();

    public ObjectProperty<Page> page() {
        return page;
    }

    /** Brings a tab to the front, and back into sight if the traces had the window to themselves. */
    public void show(Page tab) {
        page.set(tab);
        tracesOnly.set(false);
    }

    /** Whether the tabs are put away, to leave their room to the traces. */
    public BooleanProperty tracesOnly() {
        return tracesOnly;
    }

    public ObjectProperty<GlmView> glmView() {
        return glmView;
    }

    public ObjectProperty<CourseView> courseView() {
        return courseView;
    }

    public ObjectProperty<ChannelsView> channelsView() {
        return channelsView;
    }

    /** It is never {@link CompareView#TRIALS}, since the tab shows a channel's trials beside the channels. */
    public ObjectProperty<CompareView> compareView() {
        return compareView;
    }

    /** Whether the map blanks the cells that are not significant. */
    public BooleanProperty blankRest() {
        return blankRest;
    }

    /** The tab and the views, as a workspace stores them. */
    Map<String, String> words() {
        return Map.of(
                "tab",
                page.get().name(),
                "glm.view",
                glmView.get().name(),
                "course.view",
                courseView.get().name(),
                "channels.view",
                channelsView.get().name(),
                "compare.view",
                compareView.get().name(),
                "map.blank",
                String.valueOf(blankRest.get()));
    }

    /** The reverse of {@link #words}. The tab comes last, so that no other view of it starts work. */
    void arrange(Map<String, String> words) {
        Function<String, Optional<String>> word = name -> Optional.ofNullable(words.get(name));
        word.apply("glm.view").map(GlmView::valueOf).ifPresent(glmView::set);
        word.apply("course.view").map(CourseView::valueOf).ifPresent(courseView::set);
        word.apply("compare.view")
                .map(CompareView::valueOf)
                .filter(view -> view != CompareView.TRIALS)
                .ifPresent(compareView::set);
        word.apply("channels.view").map(ChannelsView::valueOf).ifPresent(channelsView::set);
        word.apply("map.blank").map(Boolean::valueOf).ifPresent(blankRest::set);
        word.apply("tab").map(Page::valueOf).ifPresent(page::set);
    }
}
