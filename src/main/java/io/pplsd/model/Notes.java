package io.pplsd.model;

import java.util.List;
import java.util.Map;

/** The user's own columns, which no objective or rule uses, by their headers. Each has a text for each place or item. */
public record Notes(Map<String, List<String>> columns) {

    public static final Notes NONE = new Notes(Map.of());

    /** The notes of one place or item, in the order of the columns. */
    public List<String> of(int index) {
        return columns.values().stream().map(texts -> texts.get(index)).toList();
    }

    public long bytes() {
        return columns.values().stream().mapToLong(Instance::bytesOf).sum();
    }
}
