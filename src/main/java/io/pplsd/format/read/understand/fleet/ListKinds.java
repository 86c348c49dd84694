package io.pplsd.format.read.understand.fleet;

import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.Reading;
import io.pplsd.format.read.understand.ParsedFile;
import io.pplsd.format.read.understand.Source;
import io.pplsd.format.read.understand.column.ListTable;
import io.pplsd.model.ProblemType;
import io.pplsd.model.SharedFields;
import io.pplsd.model.draft.FileContent;
import io.pplsd.model.input.UploadOptions;
import io.pplsd.model.input.Word;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Tells an upload's lists apart: its stops, and beside them its places, depots, vehicles and earlier plan. */
public final class ListKinds {
    /** @param listed whether the user said what it is */
    private record Candidate(ListTable table, ListSigns signs, boolean listed) {
        int size() {
            return table.rows().size();
        }

        boolean hasCoordinates() {
            return table.roles().hasCoordinates();
        }

        /** Whether another has the same rows, so that each has some of the columns of the same stops. */
        boolean isTwinOf(Candidate other) {
            return size() == other.size()
                    && !signs.names().isEmpty()
                    && signs.names().equals(other.signs.names());
        }
    }

    private final List<Candidate> lists;
    private final List<ParsedFile> files;
    private final UploadOptions options;

    private ListKinds(List<ListTable> tables, List<ParsedFile> files, UploadOptions options) {
        this.files = files;
        this.options = options;
        tables.forEach(table -> table.context().listedKind().ifPresent(table.usage()::setKind));
        // Whatever has coordinates and is alone is a list of stops.
        boolean alone = tables.size() + files.size() == 1;
        lists = tables.stream()
                .filter(table -> !(alone && table.roles().hasCoordinates()))
                .map(table -> new Candidate(
                        table,
                        new ListSigns(table.roles(), table.context()),
                        table.context().listedKind().isPresent()))
                .toList();
    }

    /**
     * Sets the kind of each list, and returns what their readers need to know. Each begins as a list of stops, and the surest signs are tried first.
     *
     * @param files the upload's other files
     */
    public static Source.Hints settle(List<ListTable> tables, List<ParsedFile> files, UploadOptions options) {
        ListKinds kinds = new ListKinds(tables, files, options);
        kinds.take(Reading.Kind.VEHICLES, list -> list.signs.isOfVehicles());
        kinds.take(Reading.Kind.DEPOTS, kinds::isOfDepots);
        kinds.takePlan();
        kinds.take(Reading.Kind.VEHICLES, kinds::seemsToBeOfVehicles);
        kinds.take(Reading.Kind.PLACES, kinds::isOfPlaces);
        kinds.take(Reading.Kind.DEPOTS, kinds::seemsToBeOfDepots);
        return Source.Hints.of(
                files,
                tables,
                options.has(SharedFields.SPEED)
                        || options.has(SharedFields.ROADS)
                        || kinds.ofKind(Reading.Kind.VEHICLES).anyMatch(list -> list.signs.hasSpeeds()),
                options);
    }

    private void take(Reading.Kind kind, Predicate<Candidate> fits) {
        for (Candidate list : open()) {
            if (fits.test(list)) {
                list.table.usage().setKind(kind);
            }
        }
    }

    /** The lists whose kind is still to be found. */
    private List<Candidate> open() {
        return ofKind(Reading.Kind.STOPS).filter(list -> !list.listed).toList();
    }

    private Stream<Candidate> ofKind(Reading.Kind kind) {
        return lists.stream().filter(list -> list.table.kind() == kind);
    }

    private Stream<Candidate> otherStops(Candidate list) {
        return ofKind(Reading.Kind.STOPS).filter(other -> !other.signs.equals(list.signs));
    }

    private boolean hasVehicles() {
        return ofKind(Reading.Kind.VEHICLES).findAny().isPresent();
    }

    /** Beside a matrix alone, a list that is as long as the matrix names its places. */
    private boolean namesPlacesOfCosts(Candidate list) {
        return otherStops(list).findAny().isEmpty()
                && files.stream().anyMatch(file -> file.items().size() == list.size());
    }

    private boolean isOfDepots(Candidate list) {
        boolean besideCosts =
                hasVehicles() && !files.isEmpty() && otherStops(list).findAny().isEmpty() && !namesPlacesOfCosts(list);
        return list.signs.isOfDepots()
                && (besideCosts
                        || otherStops(list).anyMatch(other -> !other.signs.isOfDepots() && !list.isTwinOf(other)));
    }

    /** The lists that look most like a plan are one, if something else has the stops. */
    private void takePlan() {
        List<Candidate> open = open();
        ListSigns.Plan best = open.stream()
                .map(list -> list.signs.plan())
                .max(Comparator.naturalOrder())
                .orElse(ListSigns.Plan.NONE);
        List<Candidate> plans =
                open.stream().filter(list -> list.signs.plan() == best).toList();
        boolean fileHasStops = files.stream()
                .flatMap(file -> file.contents().stream())
                .anyMatch(
                        content -> content instanceof FileContent.StopList || content instanceof FileContent.FullFleet);
        boolean listHasStops = ofKind(Reading.Kind.STOPS).count() > plans.size();
        boolean ofFleet = hasVehicles()
                || ProblemType.chosenBy(options).uses(FileContent.StopList.class)
                || lists.stream().anyMatch(list -> list.table.roles().hasFleetColumns());
        boolean accepted = switch (best) {
            case NONE -> false;
            case BY_COLUMNS -> fileHasStops || (listHasStops && ofFleet);
            case BY_TITLE, BY_DEPARTURES ->
                listHasStops || (!files.isEmpty() && plans.stream().noneMatch(list -> list.signs.hasDemands()));
            case OWN -> listHasStops || !files.isEmpty();
        };
        if (accepted) {
            plans.forEach(list -> list.table.usage().setKind(Reading.Kind.PLAN));
        }
    }

    private boolean seemsToBeOfVehicles(Candidate list) {
        return !hasVehicles()
                && list.signs.mayBeOfVehicles()
                && !namesPlacesOfCosts(list)
                && otherStops(list).noneMatch(list::isTwinOf)
                && (!list.hasCoordinates() || otherStops(list).findAny().isPresent());
    }

    /** Where each row of one list has a row of its own in the other, the two are simply joined. */
    private boolean isOfPlaces(Candidate list) {
        return list.hasCoordinates()
                && otherStops(list)
                        .anyMatch(stops -> PlaceColumn.referringTo(list.table, stops.table)
                                .filter(column -> column.hasRepeats() || stops.size() != list.size())
                                .isPresent());
    }

    /** A short list with no demands, beside a longer one with other names. */
    private boolean seemsToBeOfDepots(Candidate list) {
        boolean fits = !list.signs.hasDemands()
                && otherStops(list)
                        .anyMatch(stops -> stops.size() > list.size()
                                && (list.size() == 1 || stops.signs.hasDemands())
                                && list.hasCoordinates() == stops.hasCoordinates()
                                && Collections.disjoint(Set.copyOf(stops.signs.names()), list.signs.names()));
        ReadContext context = list.table.context();
        if (fits && !context.title().has(Word.DEPOT, Word.BASE)) {
            context.warn(
                    "depot-guessed",
                    list.table.header(),
                    "this was taken as a list of depots, since it has no demands. If that is wrong, say what it is in {@list}.");
        }
        return fits;
    }
}
