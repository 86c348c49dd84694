package io.pplsd.format;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.pplsd.engine.problem.Costs;
import io.pplsd.engine.problem.Sense;
import io.pplsd.format.read.FileContent;
import io.pplsd.format.read.Items;
import io.pplsd.format.read.ReadContext;
import io.pplsd.model.CostKind;
import io.pplsd.model.Draft;
import io.pplsd.model.Instance;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.ProblemType;
import io.pplsd.model.SharedFields;
import io.pplsd.model.UnitOfTime;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.UploadOptions;
import io.pplsd.model.table.Coordinates;
import io.pplsd.model.table.Metric;
import io.pplsd.model.table.SparseMatrix;
import io.pplsd.model.table.Table;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Combines the objectives of several files into one instance. Upload fields override what the files say. */
final class FileJoiner {

    private final ReadContext context;
    private final UploadOptions options;
    private final List<String> instanceNames = new ArrayList<>();
    private final List<FileContent> contents = new ArrayList<>();
    private final List<NamedCosts> costs = new ArrayList<>();

    /** Where each of the costs came from. */
    private final List<Location> sources = new ArrayList<>();

    private final List<Draft.FileFields> fileFields = new ArrayList<>();
    private List<String> labels = List.of();
    private boolean named;
    private @Nullable Coordinates display;
    private @Nullable ProblemType problem;

    FileJoiner(ReadContext context) {
        this.context = context;
        options = context.options();
    }

    /** Adds one file, which has a content for each sheet. */
    void add(List<FileContent> file) {
        instanceNames.add(file.get(0).name());
        for (FileContent content : file) {
            checkProblem(content);
            contents.add(content);
            context.limits()
                    .checkObjectives(
                            Math.max(
                                    1,
                                    contents.stream()
                                            .mapToLong(each -> each.costs().size())
                                            .sum()),
                            content.items().source());
        }
    }

    /** Settles on the one problem that all files so far can be part of. */
    private void checkProblem(FileContent content) {
        Location file = content.items().source();
        ProblemType own = content.problem();
        ProblemType wanted = options.get(ProblemType.FIELD);
        if (wanted != null && !wanted.canUse(own)) {
            throw file.invalid("this is a " + own.id() + " instance, but the field problem says " + wanted.id() + ".");
        }
        ProblemType earlier =
                problem != null ? problem : context.problemFor(own.definition().costKind());
        if (!earlier.canUse(own) && !own.canUse(earlier)) {
            throw file.invalid(
                    "this is a " + own.id() + " instance, but "
                            + contents.get(0).items().source() + " is " + earlier.id()
                            + ". Files are joined as the objectives of one problem; the field problem says which a CSV file holds.");
        }
        problem = earlier.canUse(own) ? earlier : own;
    }

    Instance finish() {
        ProblemType type = requireNonNull(problem);
        boolean ofRoads = type.definition().costKind() == CostKind.ROADS;
        boolean onlyStops =
                ofRoads && contents.stream().allMatch(content -> content.costs().isEmpty());
        int size = contents.stream()
                .mapToInt(content -> content.items().size())
                .max()
                .orElseThrow();
        ItemMatcher matcher = new ItemMatcher();
        for (FileContent given : contents) {
            FileContent content = onlyStops ? withDistances(given) : enlarged(given, size);
            join(content, matcher.order(content.items()));
        }
        if (costs.isEmpty() && ofRoads) {
            throw contents.get(0)
                    .items()
                    .source()
                    .invalid(
                            "this seems to be a list of stops, but it has no coordinates, and addresses are not looked up. Add columns of latitude and longitude, name them in the upload field \"column\", or upload a matrix of costs beside the list.");
        }
        addMinutes();
        List<NamedCosts> renamed = costs.isEmpty() ? List.of() : renamedCosts(type);
        for (int k = 0; ofRoads && k < renamed.size(); k++) {
            RoadCostChecks.warn(renamed.get(k), labels, context.at(sources.get(k)));
        }
        String joined = instanceNames.size() == 1
                ? instanceNames.get(0)
                : Names.tidy(String.join(" + ", instanceNames), Names.MAX_LENGTH);
        Instance instance = type.build(new Draft(
                requireNonNullElse(options.get(UploadFields.NAME), joined),
                labels,
                renamed,
                display,
                fileFields,
                options,
                context::warn));
        context.limits()
                .checkObjectives(
                        instance.outline().objectives().size(),
                        contents.get(0).items().source());
        return instance;
    }

    /** Adds the travel time that the upload field {@code speed} asks for. */
    private void addMinutes() {
        BigDecimal speed = options.get(UploadFields.SPEED);
        if (speed == null) {
            return;
        }
        Coordinates points = Stream.concat(costs.stream().map(NamedCosts::table), Stream.ofNullable(display))
                .flatMap(table -> table instanceof Coordinates each && each.metric() == Metric.HAVERSINE
                        ? Stream.of(each)
                        : Stream.empty())
                .findFirst()
                .orElseThrow(
                        () -> UploadFields.SPEED
                                .location()
                                .invalid(
                                        "a speed needs stops with latitudes and longitudes. Otherwise upload a matrix of times, or name a cost in the upload field \"travelTime\"."));
        costs.add(new NamedCosts("minutes", Sense.MIN, points.atSpeed(speed.doubleValue()), UnitOfTime.MINUTES));
        sources.add(UploadFields.SPEED.location());
    }

    /** Makes a list's points its costs. They are then drawn as costs, and need no display. */
    private static FileContent withDistances(FileContent stops) {
        Coordinates points = stops.display();
        return points == null
                ? stops
                : new FileContent(
                        stops.name(),
                        stops.problem(),
                        stops.items(),
                        List.of(new NamedCosts("distance", Sense.MIN, points)),
                        null,
                        stops.fields());
    }

    /** Adds the variables that a file of terms leaves out because they have none. */
    private static FileContent enlarged(FileContent content, int size) {
        Location source = content.items().source();
        if (content.items().kind() != Items.Kind.OPEN_NUMBERS || content.items().size() == size) {
            return content;
        }
        NamedCosts terms = content.costs().get(0);
        if (terms.table().magnitude() > Costs.limit(size)) {
            throw source.invalid("another file has " + size + " variables. Add the line \"" + (size - 1) + " "
                    + (size - 1) + " 0\" to this one.");
        }
        return content.with(
                Items.of(source, Names.numbers(0, size)),
                List.of(terms.with(((SparseMatrix) terms.table()).enlarged(size))));
    }

    private void join(FileContent content, int[] order) {
        Items items = content.items();
        boolean hasNames = items.kind() == Items.Kind.NAMES;
        if (labels.isEmpty() || (!named && (hasNames || labels.equals(Names.numbers(0, order.length))))) {
            labels = Arrays.stream(order).mapToObj(items.labels()::get).toList();
            named = hasNames;
        }
        boolean reordered = IntStream.range(0, order.length).anyMatch(i -> order[i] != i);
        for (NamedCosts each : content.costs()) {
            Table table = each.table();
            if (reordered) {
                context.heap().reserve(table.bytes(), items.source());
                table = table.reordered(order);
            }
            costs.add(each.with(table));
            sources.add(items.source());
        }
        if (display == null && content.display() != null) {
            display = content.display().reordered(order);
        }
        fileFields.add(new Draft.FileFields(content.fields(), order));
    }

    private List<NamedCosts> renamedCosts(ProblemType type) {
        context.limits().checkObjectives(costs.size(), sources.get(sources.size() - 1));
        List<String> fromFiles = costs.stream().map(NamedCosts::name).toList();
        boolean namesCosts =
                type.definition().objectiveFields().isEmpty() || Draft.namesCosts(options, fileFields, costs);
        // Names head the columns of downloads and the axes of plots, so they must differ.
        List<String> names = Names.distinguished(
                namesCosts ? options.perObjective(SharedFields.OBJECTIVE_NAMES, fromFiles) : fromFiles);
        List<Sense> senses = options.perObjective(
                SharedFields.SENSES, costs.stream().map(NamedCosts::sense).toList());
        return IntStream.range(0, costs.size())
                .mapToObj(k -> new NamedCosts(
                        names.get(k),
                        senses.get(k),
                        costs.get(k).table(),
                        costs.get(k).unit()))
                .toList();
    }
}
