package io.pplsd.format.read.join;

import static io.pplsd.model.input.Fault.NOT_SUPPORTED;
import static io.pplsd.model.input.Fault.UNKNOWN_NAME;
import static java.util.Objects.requireNonNullElse;

import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.understand.Items;
import io.pplsd.format.read.understand.ParsedFile;
import io.pplsd.format.read.understand.column.PointParser;
import io.pplsd.model.SharedFields;
import io.pplsd.model.draft.FileContent;
import io.pplsd.model.draft.ListedVehicle;
import io.pplsd.model.draft.PlaceIndex;
import io.pplsd.model.draft.PlaceReference;
import io.pplsd.model.draft.PlaceRow;
import io.pplsd.model.draft.PlanRow;
import io.pplsd.model.draft.StopRow;
import io.pplsd.model.draft.StopRules;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.Word;
import io.pplsd.model.input.Words;
import io.pplsd.model.table.Coordinates;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Adds to a fleet's list of stops the places that its routes visit and that it lacks: its depots, where its vehicles start and end, where its
 * shipments are loaded, and where the earlier plan has taken a vehicle.
 */
final class MissingPlaces {
    private final List<ParsedFile> files;
    private final List<FileContent> beside;
    private final ReadContext context;

    /** The index of the file that has the stops. */
    private final int main;

    private final ParsedFile stops;
    private final List<PlaceIndex> indices;
    private final List<PlaceRow> added = new ArrayList<>();

    /** What other lists say of the rows that the stops have already. */
    private final List<StopRow> marks;

    /** The rows of a list of depots that the stops have too, by their indices there. */
    private final Map<Integer, PlaceRow> repeated = new HashMap<>();

    private MissingPlaces(List<ParsedFile> files, List<FileContent> beside, ReadContext context) {
        this.files = files;
        this.beside = beside;
        this.context = context;
        main = IntStream.range(0, files.size())
                .boxed()
                .min(Comparator.comparing(
                                (Integer file) -> !files.get(file).items().refersToPlaces())
                        .thenComparing(file -> !files.get(file).items().isList()))
                .orElseThrow();
        stops = files.get(main);
        indices = files.stream()
                .map(file -> new PlaceIndex(
                        Stream.concat(
                                Stream.of(file.items().labels())
                                        .filter(any -> file.items().kind() != Items.Kind.UNNAMED),
                                file.items().aliases().stream().map(Items.Alias::names)),
                        file.points()))
                .toList();
        marks = new ArrayList<>(Collections.nCopies(stops.items().size(), StopRow.EMPTY));
    }

    /** @param beside the content of the lists that have no places of their own */
    static List<ParsedFile> addTo(List<ParsedFile> files, List<FileContent> beside, ReadContext context) {
        return new MissingPlaces(files, beside, context).add();
    }

    private List<ParsedFile> add() {
        String given = context.options().get(SharedFields.DEPOT);
        Optional<double[]> point = Optional.ofNullable(given)
                .filter(text ->
                        files.stream().noneMatch(file -> file.items().labels().contains(text)))
                .flatMap(PointParser::point);
        point.ifPresent(this::addDepotAt);
        beside(FileContent.PlaceList.class)
                .flatMap(list -> list.rows().stream())
                .forEach(this::addDepot);
        List<PlaceReference> bases = addBases();
        boolean hasDepot = given != null
                || !bases.isEmpty()
                || !added.isEmpty()
                || !repeated.isEmpty()
                || IntStream.range(0, marks.size())
                        .anyMatch(row -> stops.terms(row).isDepot());
        if (point.isEmpty() && (given != null || !hasDepot)) {
            addDepotOfOtherFiles(given);
        }
        stops.all(FileContent.PlaceList.class).forEach(origins -> addOrigins(origins, hasDepot || !added.isEmpty()));
        if (context.options().has(SharedFields.NOW) && stops.items().isList()) {
            addPlacesOfPlan();
        }
        return IntStream.range(0, files.size()).mapToObj(this::completed).toList();
    }

    private <T extends FileContent> Stream<T> beside(Class<T> kind) {
        return beside.stream().filter(kind::isInstance).map(kind::cast);
    }

    /** Adds where the vehicles start and end, and returns their references to those places. */
    private List<PlaceReference> addBases() {
        List<ListedVehicle> vehicles = beside(FileContent.VehicleList.class)
                .flatMap(list -> list.rows().stream())
                .toList();
        List<PlaceReference> bases =
                vehicles.stream().flatMap(ListedVehicle::places).toList();
        boolean oneBase = bases.stream()
                .allMatch(base -> Arrays.equals(base.point(), bases.get(0).point()));
        for (ListedVehicle vehicle : vehicles) {
            String name = requireNonNullElse(vehicle.row().value().name(), "a vehicle");
            Optional.ofNullable(vehicle.start())
                    .ifPresent(start ->
                            addReferred(start, oneBase ? "Depot" : "Start of " + name, StopRow.DepotHint.LISTED));
            Optional.ofNullable(vehicle.end())
                    .ifPresent(end -> addReferred(end, oneBase ? "Depot" : "End of " + name, StopRow.DepotHint.LISTED));
        }
        return bases;
    }

    /** A stop that is done may have been taken off the list, while its vehicle still stands there. */
    private void addPlacesOfPlan() {
        beside(FileContent.EarlierPlan.class)
                .flatMap(plan -> plan.rows().stream())
                .map(PlanRow::place)
                .filter(place -> !hasName(main, Names.undistinguished(place.name()))
                        && (!hasCosts() || knownElsewhere(place.name())))
                .forEach(place -> addReferred(place, "Earlier stop", StopRow.DepotHint.NO_STOP));
    }

    private void addDepotAt(double[] point) {
        Location field = SharedFields.DEPOT.location();
        if (files.stream().noneMatch(PlaceInsertion::hasOnlyPoints)) {
            throw field.invalid(
                    NOT_SUPPORTED,
                    "a depot's coordinates need stops with coordinates. Give the label or the index of one of the places.");
        }
        added.add(new PlaceRow(field, "Depot", point, StopRow.DepotHint.ADDED));
        files.stream()
                .flatMap(file -> Stream.ofNullable(file.items().positions()))
                .map(positions -> positions.points().point(0))
                .filter(stop -> Coordinates.metres(point, stop)
                        > 10 * Coordinates.metres(new double[] {point[1], point[0]}, stop)
                                + LocationMatcher.NEAR_METRES)
                .findFirst()
                .ifPresent(stop -> context.warn(
                        "doubtful-coordinates",
                        field,
                        "the depot is far from the stops. Its latitude and longitude seem to be swapped."));
    }

    /** A row of a list of depots. The stops may have it too. Depots and stops may also each count from 1, and then only the point tells. */
    private void addDepot(PlaceRow depot) {
        PlaceIndex index = indices.get(main);
        boolean located = depot.point() != null && stops.points().isPresent();
        List<Integer> named = depot.names().stream()
                .filter(name -> !(located && name.matches("\\d+")))
                .flatMap(index::named)
                .toList();
        Optional<Integer> same = Stream.concat(
                        named.stream(),
                        index.at(depot.point())
                                .filter(row -> row == 0
                                        || Words.of(stops.items().labels().get(row))
                                                .has(Word.DEPOT, Word.BASE)))
                .filter(row -> !stops.terms(row).hasGoods())
                .findFirst();
        if (same.isPresent()) {
            marks.set(same.get(), depot.terms());
            repeated.put(same.get(), depot);
            return;
        }
        boolean taken = IntStream.range(0, files.size())
                .anyMatch(file -> files.get(file).items().isList()
                        && hasName(file, depot.label())
                        && (file == main
                                || (depot.point() != null
                                        && indices.get(file)
                                                .at(depot.point())
                                                .findAny()
                                                .isEmpty())));
        added.add(taken ? depot.labelled(Names.tidy("Depot " + depot.label(), Names.MAX_LENGTH)) : depot);
    }

    /** A place that another list refers to. One that has only a name, which no file knows, is left for the problem to report. */
    private void addReferred(PlaceReference place, String unnamed, StopRow.DepotHint hint) {

        double[] point = place.point();
        boolean present = hasName(main, place.name())
                || indices.get(main).at(point).findAny().isPresent()
                || Stream.concat(added.stream(), repeated.values().stream())
                        .anyMatch(row ->
                                row.hasName(place.name()) || (point != null && Arrays.equals(point, row.point())));
        if (!present && (point != null || knownElsewhere(place.name()))) {
            added.add(new PlaceRow(
                    place.location(),
                    place.name().isEmpty() ? Names.tidy(unnamed, Names.MAX_LENGTH) : place.name(),
                    point,
                    hint));
        }
    }

    private boolean knownElsewhere(String name) {
        return IntStream.range(0, files.size()).anyMatch(file -> file != main && hasName(file, name));
    }

    /** The depot that the user names, or else one that is named or marked as a depot, if only the costs or a list of places has it. */
    private void addDepotOfOtherFiles(@Nullable String given) {
        boolean refers = stops.items().refersToPlaces();
        if (!refers
                && (files.stream().filter(file -> file.items().isList()).count() != 1
                        || files.stream()
                                .allMatch(file ->
                                        file.items().size() == stops.items().size()))) {
            return;
        }
        Optional<String> name = given != null
                ? Optional.of(given)
                        .filter(text -> (refers || !text.matches("\\d+"))
                                && knownElsewhere(text)
                                && added.stream().noneMatch(row -> row.hasName(text)))
                : Stream.of(Word.DEPOT, Word.BASE)
                        .flatMap(word -> IntStream.range(0, files.size())
                                .filter(file -> file != main)
                                .mapToObj(files::get)
                                .flatMap(file -> depotsOf(file, word)))
                        .findFirst()
                        .filter(any -> stops.items().labels().stream()
                                .noneMatch(label -> Words.of(label).areOnly(Word.DEPOT, Word.MAIN)));
        name.filter(label -> !hasName(main, label)).ifPresent(label -> {
            added.add(0, new PlaceRow(stops.items().source(), label, null, StopRow.DepotHint.ADDED));
            if (given == null) {
                context.warn(
                        "depot-guessed",
                        stops.items().source(),
                        "the list has no depot, so {depot} was added from the {=source}. If that is wrong, name the depot in {@depot}.",
                        label,
                        refers ? "places" : "costs");
            }
        });
    }

    /** The labels of a file's places that are marked as depots, or named so. Only a list's are told by a word such as "yard". */
    private static Stream<String> depotsOf(ParsedFile file, Word word) {
        List<String> labels = file.items().labels();
        return IntStream.range(0, word == Word.DEPOT || file.items().isList() ? labels.size() : 0)
                .filter(row -> (file.items().isList() && file.terms(row).isDepot())
                        || Words.of(labels.get(row)).areOnly(word, Word.MAIN))
                .mapToObj(labels::get);
    }

    /** If all rows start at one point, that is the depot, unless the fleet is based elsewhere. */
    private void addOrigins(FileContent.PlaceList origins, boolean hasDepot) {
        List<PlaceRow> rows = origins.rows();
        if (rows.isEmpty()) {
            return;
        }
        PlaceRow first = rows.get(0);
        boolean shared = rows.stream().allMatch(row -> Arrays.equals(row.point(), first.point()));
        boolean atDepot = added.size() == 1
                ? Arrays.equals(added.get(0).point(), first.point())
                : added.isEmpty()
                        && indices.get(main)
                                .at(first.point())
                                .anyMatch(row -> !stops.terms(row).hasGoods());
        if (shared && (atDepot || (!hasDepot && rows.size() == marks.size()))) {
            if (!atDepot) {
                added.add(new PlaceRow(
                        origins.location(),
                        rows.size() > 1 && rows.get(1).label().equals(first.label()) ? first.label() : "Depot",
                        first.point(),
                        StopRow.DepotHint.ADDED));
            }
            if (rows.stream()
                    .map(PlaceRow::terms)
                    .anyMatch(row -> row.earliest() != null || row.latest() != null || row.service() != null)) {
                context.warn(
                        "skipped-fields",
                        origins.location(),
                        "all goods are loaded at the depot, so the times of the pickups were not used. Give the depot's hours in {@shift}.");
            }
            return;
        }
        for (PlaceRow origin : rows) {
            int shipment = -origin.terms().rules().value().shipment();
            marks.set(
                    shipment - 1,
                    StopRow.EMPTY.with(origin.terms().rules().map(any -> StopRules.NONE.inShipment(shipment))));
            added.add(origin);
        }
    }

    /** A file with the added places that it lacks and can take. Only the stops get their terms and notes. */
    private ParsedFile completed(int index) {
        ParsedFile file = index == main && !marks.stream().allMatch(StopRow.EMPTY::equals)
                ? stops.plus(marked())
                : files.get(index);
        List<PlaceRow> rows = new ArrayList<>();
        for (PlaceRow row : added) {
            boolean fits = file.items().isList() || (row.point() != null && PlaceInsertion.hasOnlyPoints(file));
            if (index == main && !fits) {
                throw row.location()
                        .invalid(
                                UNKNOWN_NAME,
                                "{place} is not among the places in {other}. Files are matched by name or id, so spell them alike.",
                                row.label(),
                                file.items().source());
            }
            if (index == main) {
                rows.add(row);
            } else if (fits && lacks(index, row)) {
                rows.add(new PlaceRow(row.location(), row.names(), row.point(), StopRow.EMPTY, Map.of()));
            }
        }
        return rows.isEmpty() ? file : new PlaceInsertion(file, rows, hasCosts(), context).insert(this::nameInCosts);
    }

    /** A depot that the user gives by its coordinates is new to every file, whatever it is called. */
    private boolean lacks(int file, PlaceRow row) {
        return row.point() == null
                ? !hasName(file, row.label()) && files.get(file).points().isEmpty()
                : row.terms().depot() == StopRow.DepotHint.ADDED || !hasName(file, row.label());
    }

    private String nameInCosts(PlaceRow row) {
        return row.names().stream()
                .filter(name -> IntStream.range(0, files.size())
                        .anyMatch(file -> !files.get(file).items().isList() && hasName(file, name)))
                .findFirst()
                .orElse(row.label());
    }

    private boolean hasCosts() {
        return files.stream().anyMatch(file -> !file.costs().isEmpty());
    }

    private boolean hasName(int file, String name) {
        return indices.get(file).named(name).findAny().isPresent();
    }

    private List<FileContent> marked() {
        Location source = stops.items().source();
        List<FileContent> contents = new ArrayList<>(List.of(PlaceInsertion.terms(source, marks)));
        contents.addAll(PlaceInsertion.namesAndNotes(source, repeated, marks.size()));
        return contents;
    }
}
