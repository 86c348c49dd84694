package io.pplsd.web;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** In a request an empty list means the same as no list, because generated clients send one for every list that is not set. */
public final class EmptyLists {

    private EmptyLists() {}

    public static <T> @Nullable List<T> toNull(@Nullable List<T> list) {
        return list == null || list.isEmpty() ? null : list;
    }

    public static double @Nullable [] toNull(double @Nullable [] vector) {
        return vector == null || vector.length == 0 ? null : vector;
    }
}
