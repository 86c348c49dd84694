package io.pplsd.benchmark.report;

import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;

/** One solver's hypervolume, by time or by evaluations. */
public record Curve(String name, NavigableMap<Double, Double> values) {

    public Curve(String name) {
        this(name, new TreeMap<>());
    }

    /** The last value recorded at or before a point, or zero if there is none. */
    public double at(double point) {
        Map.Entry<Double, Double> known = values.floorEntry(point);
        return known == null ? 0 : known.getValue();
    }

    public double last() {
        return at(Double.POSITIVE_INFINITY);
    }

    /** The first recorded point at which the curve is above a value. */
    public OptionalDouble firstAbove(double value) {
        return values.entrySet().stream()
                .filter(entry -> entry.getValue() > value)
                .mapToDouble(Map.Entry::getKey)
                .findFirst();
    }

    public Curve dividedBy(double divisor) {
        Curve divided = new Curve(name, new TreeMap<>(values));
        divided.values.replaceAll((point, value) -> value / divisor);
        return divided;
    }

    /** The part up to and including a point. */
    public Curve upTo(double point) {
        return new Curve(name, values.headMap(point, true));
    }
}
