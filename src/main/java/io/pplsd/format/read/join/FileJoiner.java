package io.pplsd.format.read.join;

import static io.pplsd.model.input.Fault.FILES_DISAGREE;
import static io.pplsd.model.input.Fault.MISSING_VALUE;
import static io.pplsd.model.input.Fault.NOT_SUPPORTED;
import static io.pplsd.model.input.Fault.NO_COSTS;
import static io.pplsd.model.input.Fault.PAST_LIMIT;

import io.pplsd.engine.problem.Costs;
import io.pplsd.engine.problem.Sense;
import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.understand.Items;
import io.pplsd.format.read.understand.ParsedFile;
import io.pplsd.format.read.understand.column.TimeFields;
import io.pplsd.model.CostKind;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.ProblemType;
import io.pplsd.model.SharedFields;
import io.pplsd.model.UnitOfTime;
import io.pplsd.model.draft.Draft;
import io.pplsd.model.draft.FileContent;
import io.pplsd.model.draft.FileContent.CostTable;
import io.pplsd.model.draft.FileContent.MapPoints;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.UploadOptions;
import io.pplsd.model.input.Warnings;
import io.pplsd.model.road.RoadMap;
import io.pplsd.model.road.RoadProfile;
import io.pplsd.model.table.Coordinates;
import io.pplsd.model.table.Metric;
import io.pplsd.model.table.SparseMatrix;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Joins the tables of all files into one draft. Upload fields override what the files say. */
public final class FileJoiner {

    private final ReadContext context;
    private final UploadOptions options;
    private final Warnings warnings;
    private final Supplier<RoadMap> map;

    /** @param map is asked only if the upload needs roads */
    public FileJoiner(ReadContext context, Supplier<RoadMap> map) {
        this.map = map;
        this.context = context;
        options = context.options();
        warnings = context.report().warnings();
    }

    /** The one problem that all files can be part of. */
    public ProblemType problem(List<ParsedFile> files) {
        if (files.stream().noneMatch(ParsedFile::hasPlaces)) {
            throw files.get(0)
                    .items()
                    .source()
                    .invalid(
                            MISSING_VALUE,
                            "this is a list of vehicles, of depots or of an earlier plan's routes, but the upload has no stops. Add the list of stops, or say what each file is in {@list}.");
        }
        ProblemType wanted = options.get(ProblemType.FIELD);
        ProblemType problem =
                context.problemFor(files.get(0).problem().definition().costKind());
        for (ParsedFile file : files) {
            ProblemType own = file.problem();
            if (wanted != null && !wanted.canUse(own)) {
                throw file.items()
                        .source()
                        .invalid(
                                FILES_DISAGREE,
                                "this is a {problem} instance, but {@problem} says {wanted}.",
                                own,
                                wanted);
            }
            if (!problem.canUse(own) && !own.canUse(problem)) {
                throw file.items()
                        .source()
                        .invalid(
                                FILES_DISAGREE,
                                "this is a {problem} instance, but {other} is {otherProblem}. Files are joined as the objectives of one problem; {@problem} says which a CSV file holds.",
                                own,
                                files.get(0).items().source(),
                                problem);
            }
            problem = problem.canUse(own) ? problem : own;
        }
        return problem;
    }

    public Draft join(String name, ProblemType problem, List<ParsedFile> all) {
        List<ParsedFile> given = all.stream().filter(ParsedFile::hasPlaces).toList();
        List<FileContent> beside = all.stream()
                .filter(file -> !file.hasPlaces())
                .flatMap(file -> file.contents().stream())
                .toList();
        int size = given.stream().mapToInt(file -> file.items().size()).max().orElseThrow();
        List<ParsedFile> files = (problem.uses(FileContent.StopList.class)
                        ? MissingPlaces.addTo(given, beside, context)
                        : given)
                .stream().map(file -> enlarged(file, size)).toList();
        Alignment alignment = Alignment.of(files, warnings);
        List<FileContent> contents = new ArrayList<>(beside);
        for (int file = 0; file < files.size(); file++) {
            contents.addAll(inInstanceOrder(files.get(file), alignment.orders().get(file)));
        }
        Draft draft = new Draft(
                name,
                alignment.labels(),
                contents,
                options,
                warnings,
                bytes -> context.heap().reserve(bytes, files.get(0).items().source()));
        if (problem.definition().costKind() == CostKind.ROADS) {
            addCostsOfPoints(draft, files.get(0).items().source());
            contents.addAll(TimeFields.read(context));
        }
        renameCosts(draft, problem);
        if (problem.definition().costKind() == CostKind.ROADS) {
            draft.all(CostTable.class).forEach(table -> RoadCostChecks.warnOfCosts(table, alignment, warnings));
            RoadCostChecks.warnOfMovedPlaces(files, alignment, warnings);
        }
        return draft;
    }

    private List<FileContent> inInstanceOrder(ParsedFile file, int[] order) {
        int size = file.items().size();
        if (order.length == size && IntStream.range(0, size).allMatch(i -> order[i] == i)) {
            return file.contents();
        }
        double growth = (double) order.length * order.length / size / size;
        file.costs()
                .forEach(costs -> context.heap()
                        .reserve(
                                (long) (growth * costs.table().bytes()),
                                file.items().source()));
        if (file.costs().stream().anyMatch(costs -> costs.table().magnitude() > Costs.limit(order.length))) {
            throw file.items()
                    .source()
                    .invalid(
                            PAST_LIMIT,
                            "the costs have too many digits to be summed over {count} stops. Round them.",
                            order.length);
        }
        return file.contents().stream().map(content -> content.select(order)).toList();
    }

    /** Adds the costs that the upload fields {@code roads} and {@code speed} ask for. If there are still none, the lists' points become the costs. */
    private void addCostsOfPoints(Draft draft, Location first) {
        RoadProfile profile = options.get(SharedFields.ROADS);
        if (profile != null) {
            new MapCosts(draft, profile).add(map);
        }
        if (draft.costs().isEmpty()) {
            draft.contents()
                    .replaceAll(content -> content instanceof MapPoints map
                            ? new CostTable(map.location(), new NamedCosts("distance", Sense.MIN, map.points()))
                            : content);
        }
        if (draft.costs().isEmpty()) {
            throw first.invalid(
                    NO_COSTS,
                    "this seems to be a list of stops, but it has no coordinates, and addresses are not looked up. Add columns of latitude and longitude, name them in {@column}, or upload a matrix of costs beside the list. A list of items needs {@limit}.");
        }
        BigDecimal speed = options.get(SharedFields.SPEED);
        if (speed != null) {
            Location field = SharedFields.SPEED.location();
            Coordinates points = Stream.concat(
                            draft.costs().stream().map(NamedCosts::table), Stream.ofNullable(draft.display()))
                    .flatMap(table -> table instanceof Coordinates each && each.metric() == Metric.HAVERSINE
                            ? Stream.of(each)
                            : Stream.empty())
                    .findFirst()
                    .orElseThrow(
                            () -> field.invalid(
                                    NOT_SUPPORTED,
                                    "a speed needs stops with latitudes and longitudes. Otherwise upload a matrix of times, or name a cost in {@travelTime}."));
            draft.contents()
                    .add(new CostTable(
                            field,
                            new NamedCosts(
                                    "minutes", Sense.MIN, points.atSpeed(speed.doubleValue()), UnitOfTime.MINUTES)));
        }
    }

    /** Adds the variables that a file of terms leaves out because they have none. */
    private static ParsedFile enlarged(ParsedFile file, int size) {
        Location source = file.items().source();
        if (file.items().kind() != Items.Kind.OPEN_NUMBERS || file.items().size() == size) {
            return file;
        }
        if (file.costs().get(0).table().magnitude() > Costs.limit(size)) {
            throw source.invalid(
                    FILES_DISAGREE,
                    "another file has {size} variables. Add the line \"{last} {last} 0\" to this one.",
                    size,
                    size - 1,
                    size - 1);
        }
        return file.withEachCost(terms -> terms.with(((SparseMatrix) terms.table()).enlarged(size)))
                .with(Items.of(source, Names.numbers(0, size)));
    }

    private void renameCosts(Draft draft, ProblemType problem) {
        List<CostTable> tables = draft.all(CostTable.class);
        if (tables.isEmpty()) {
            return;
        }
        context.limits()
                .checkObjectives(tables.size(), tables.get(tables.size() - 1).location());
        List<String> fromFiles = draft.costs().stream().map(NamedCosts::name).toList();
        // Names head the columns of downloads and the axes of plots, so they must differ.
        Iterator<String> names = Names.distinguished(
                        problem.definition().objectivesAreCosts() || draft.namesCosts()
                                ? options.perObjective(SharedFields.OBJECTIVE_NAMES, fromFiles)
                                : fromFiles)
                .iterator();
        Iterator<Sense> senses = options.perObjective(
                        SharedFields.SENSES,
                        draft.costs().stream().map(NamedCosts::sense).toList())
                .iterator();
        draft.contents()
                .replaceAll(content -> content instanceof CostTable table
                        ? new CostTable(
                                table.location(),
                                new NamedCosts(
                                        names.next(),
                                        senses.next(),
                                        table.costs().table(),
                                        table.costs().unit(),
                                        table.costs().length(),
                                        table.costs().profile()))
                        : content);
    }
}
