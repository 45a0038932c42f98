package org.comodulo.ui.model;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.property.ReadOnlyLongProperty;
import javafx.beans.property.ReadOnlyLongWrapper;
import javafx.beans.value.ObservableValue;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import org.comodulo.analysis.compare.CompareOptions;
import org.comodulo.io.ImportWords;

/** What the views of one recording may know of the others that are open. A choice names one by a key, which a workspace can keep. */
public final class OtherRecordings {
    private final Map<Document, String> keys = new LinkedHashMap<>();

    /** The keys of a workspace whose files have moved, with the recordings that they stand for now. */
    private final Map<String, Document> moved = new HashMap<>();

    private final ObservableValue<Optional<Document>> front;
    private final ReadOnlyLongWrapper revision = new ReadOnlyLongWrapper();

    OtherRecordings(ObservableList<Document> all, ObservableValue<Optional<Document>> front) {
        this.front = front;
        all.addListener((ListChangeListener<Document>) change -> {
            keys.keySet().retainAll(all);
            moved.values().retainAll(all);
            all.stream().filter(document -> !keys.containsKey(document)).forEach(this::admit);
            changed();
        });
        front.addListener((property, before, now) -> changed());
    }

    private void admit(Document document) {
        String base = document.origin()
                .map(origin -> origin.file().toString().replace('\\', '/')
                        + Optional.of(ImportWords.of(origin.options()))
                                .filter(words -> !words.isEmpty())
                                .map(words -> " " + words.toString().replace('/', ':'))
                                .orElse(""))
                .orElse(document.isSimulated() ? "simulation" : document.name());
        String key = base;
        for (int number = 2; keys.containsValue(key); number++) {
            key = base + " " + number;
        }
        keys.put(document, key);
        document.choices().history().property().addListener((property, before, now) -> {
            if (!before.source().equals(now.source())
                    || !before.selection().span().equals(now.selection().span())) {
                changed();
            }
        });
    }

    private void changed() {
        revision.set(revision.get() + 1);
    }

    /** Takes each key of a workspace that was just opened for the one recording whose path ends as the key's does. */
    void findMoved() {
        keys.keySet()
                .forEach(document -> document.choices()
                        .get()
                        .own()
                        .find(CompareOptions.OTHER)
                        .filter(key -> !keys.containsValue(key))
                        .ifPresent(key -> {
                            for (int slash = key.indexOf('/'); slash >= 0; slash = key.indexOf('/', slash + 1)) {
                                String end = key.substring(slash);
                                List<Document> alike = keys.keySet().stream()
                                        .filter(other -> !other.equals(document)
                                                && key(other).endsWith(end))
                                        .toList();
                                if (alike.size() == 1) {
                                    moved.putIfAbsent(key, alike.get(0));
                                }
                            }
                        }));
        changed();
    }

    private String key(Document document) {
        return Objects.requireNonNull(keys.get(document));
    }

    /** Changes when a recording is opened, closed, brought to the front or reviewed, or has another span selected. */
    public ReadOnlyLongProperty revision() {
        return revision.getReadOnlyProperty();
    }

    /** The open recordings besides the one that has these choices. */
    public List<OtherRecording> besides(ChoiceModel own) {
        return keys.keySet().stream()
                .filter(document -> !document.choices().equals(own))
                .map(document -> {
                    Choices now = document.choices().get();
                    return new OtherRecording(
                            key(document),
                            name(document),
                            now.source(),
                            now.selection().span(),
                            document.origin());
                })
                .toList();
    }

    /** Recordings of one name are numbered in the order in which they were opened. */
    private String name(Document document) {
        List<Document> namesakes = keys.keySet().stream()
                .filter(other -> other.name().equals(document.name()))
                .toList();
        return document.name() + (namesakes.size() == 1 ? "" : " (" + (namesakes.indexOf(document) + 1) + ")");
    }

    /** The recording that these choices compare theirs with, if it is open. */
    public Optional<OtherRecording> chosenBy(ChoiceModel own) {
        return own.get()
                .own()
                .find(CompareOptions.OTHER)
                .map(key -> keys.containsValue(key)
                        ? key
                        : Optional.ofNullable(moved.get(key)).map(this::key).orElse(key))
                .flatMap(key -> besides(own).stream()
                        .filter(other -> other.key().equals(key))
                        .findFirst());
    }

    public boolean isInFront(ChoiceModel own) {
        return front.getValue()
                .filter(document -> document.choices().equals(own))
                .isPresent();
    }
}
