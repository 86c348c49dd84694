package io.pplsd.format;

import io.pplsd.engine.problem.Sense;
import io.pplsd.engine.problem.tsp.RouteEnds;
import io.pplsd.format.read.FileContent;
import io.pplsd.format.read.Options;
import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.RouteFields;
import io.pplsd.model.Instance;
import io.pplsd.model.Instance.Criterion;
import io.pplsd.model.ProblemType;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import io.pplsd.model.table.Coordinates;
import io.pplsd.model.table.Table;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Joins the objectives of several files into one instance, and lets the upload's fields have the last word. */
final class FileJoiner {

    private final Options options;
    private final List<String> names = new ArrayList<>();
    private final List<Criterion> criteria = new ArrayList<>();
    private ProblemType type = ProblemType.TSP;
    private List<String> labels = List.of();
    private boolean named;
    private String labelSource = "";
    private RouteEnds route = RouteEnds.CLOSED;
    private @Nullable Coordinates display;

    FileJoiner(Options options) {
        this.options = options;
    }

    void add(FileContent part, ReadContext context) {
        Instance data = part.data();
        Location file = context.location();
        context.limits()
                .checkObjectives((long) criteria.size() + data.criteria().size(), file);
        checkFit(data, file);
        int[] order = order(part, file);
        if (criteria.isEmpty() || (!named && (part.named() || labels.equals(Instance.numbers(0, data.size()))))) {
            labels = data.labels();
            named = part.named();
            labelSource = String.valueOf(file.file());
        }
        type = data.type();
        names.add(data.name());
        boolean moved = IntStream.range(0, order.length).anyMatch(i -> order[i] != i);
        for (Criterion criterion : data.criteria()) {
            Table table = criterion.table();
            if (moved) {
                context.heap().reserve(table.bytes(), file);
                table = table.reordered(order);
            }
            criteria.add(new Criterion(criterion.name(), criterion.sense(), table));
        }
        if (display == null && data.display() != null) {
            display = data.display().reordered(order);
        }
        addRoute(data.route(), order, file);
    }

    private void checkFit(Instance data, Location file) {
        ProblemType wanted = options.problem();
        if (wanted != null && data.type() != wanted) {
            throw file.invalid(
                    "this is a " + data.type().id() + " instance, but the field problem says " + wanted.id() + ".");
        }
        if (!criteria.isEmpty() && data.type() != type) {
            throw file.invalid(
                    "this is a " + data.type().id() + " instance, but " + labelSource + " is " + type.id()
                            + ". Files are joined as the objectives of one problem; the field problem says which a CSV file holds.");
        }
        if (!criteria.isEmpty() && data.size() != labels.size()) {
            throw file.invalid("this has " + data.size() + " cities or variables, but " + labelSource + " has "
                    + labels.size() + ". Files are joined as objectives over the same ones.");
        }
    }

    /** For each index of the instance, the part's index: by name if both have names, and otherwise by position. */
    private int[] order(FileContent part, Location file) {
        List<String> given = part.data().labels();
        if (named && part.named()) {
            return Names.match(labels, given)
                    .orElseThrow(() -> file.invalid(Names.quote(given.get(Names.firstStranger(given, labels)))
                            + " is not among the names in " + labelSource
                            + ", which has " + Names.quote(labels.get(Names.firstStranger(labels, given)))
                            + ". Files are matched by name, so spell the names alike."));
        }
        // Node numbers are names too, once another file lists the same ones in another order.
        return Names.match(labels, given)
                .orElseGet(() -> IntStream.range(0, given.size()).toArray());
    }

    private void addRoute(RouteEnds given, int[] order, Location file) {
        if (given.closed()) {
            return;
        }
        RouteEnds moved = new RouteEnds(false, position(given.start(), order), position(given.end(), order));
        if (!route.closed() && !route.equals(moved)) {
            throw file.inField("route").invalid("this differs from the route of an earlier file. Give the route once.");
        }
        route = moved;
    }

    private static @Nullable Integer position(@Nullable Integer index, int[] order) {
        if (index == null) {
            return null;
        }
        return IntStream.range(0, order.length)
                .filter(i -> order[i] == index)
                .findFirst()
                .orElseThrow();
    }

    Instance finish() {
        String joined = names.size() == 1 ? names.get(0) : Names.tidy(String.join(" + ", names), Names.MAX_LENGTH);
        return new Instance(
                options.name() == null ? joined : options.name(), type, labels, finalRoute(), finalCriteria(), display);
    }

    private List<Criterion> finalCriteria() {
        List<String> titles = oneEach(
                "objectiveNames",
                options.objectiveNames(),
                criteria.stream().map(Criterion::name).toList());
        List<Sense> senses = oneEach(
                "senses",
                options.senses(),
                criteria.stream().map(Criterion::sense).toList());
        Set<String> taken = new HashSet<>();
        List<Criterion> result = new ArrayList<>();
        for (int k = 0; k < criteria.size(); k++) {
            // Names head the columns of downloads and the axes of plots, so a repeated one gets a number.
            String title = titles.get(k);
            for (int copy = 2; !taken.add(title); copy++) {
                title = Names.tidy(titles.get(k), Names.MAX_LENGTH - 10) + " (" + copy + ")";
            }
            result.add(new Criterion(title, senses.get(k), criteria.get(k).table()));
        }
        return result;
    }

    private static <T> List<T> oneEach(String field, @Nullable List<T> given, List<T> fromFiles) {
        if (given != null && given.size() != fromFiles.size()) {
            throw Location.ofField(field)
                    .malformed("the list has " + given.size() + " items, but the files hold " + fromFiles.size()
                            + " objectives.");
        }
        return given == null ? fromFiles : given;
    }

    private RouteEnds finalRoute() {
        RouteFields fields = new RouteFields(Location.ofFile(null), "");
        boolean closed = options.closed() == null ? route.closed() : options.closed();
        fields.closed(closed);
        if (options.start() != null) {
            fields.start(index("start", options.start()));
        } else if (!closed && route.start() != null) {
            fields.start(route.start());
        }
        if (options.end() != null) {
            fields.end(index("end", options.end()));
        } else if (!closed && route.end() != null) {
            fields.end(route.end());
        }
        return fields.toRoute(type, labels.size());
    }

    /** A number is always an index, even where labels are numbers too. */
    private long index(String field, String text) {
        if (text.matches("-?\\d{1,18}")) {
            return Long.parseLong(text);
        }
        if (!labels.contains(text)) {
            throw Location.ofField(field)
                    .malformed(Names.quote(text) + " is neither an index, counted from 0, nor one of the labels.");
        }
        return labels.indexOf(text);
    }
}
