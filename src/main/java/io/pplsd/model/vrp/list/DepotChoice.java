package io.pplsd.model.vrp.list;

import static io.pplsd.model.input.Fault.MISSING_VALUE;

import io.pplsd.model.SharedFields;
import io.pplsd.model.draft.Draft;
import io.pplsd.model.draft.FileContent;
import io.pplsd.model.draft.FileContent.FleetSettings;
import io.pplsd.model.draft.StopRow;
import io.pplsd.model.draft.StopRow.DepotHint;
import io.pplsd.model.input.Message;
import io.pplsd.model.input.Word;
import io.pplsd.model.input.Words;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the depots: where the user says, else where a file marks or names one, else at the first place. */
final class DepotChoice {
    private DepotChoice() {}

    /**
     * The places that are depots. The first is that of each vehicle that has no start of its own.
     *
     * @param needed whether there is such a vehicle
     */
    static List<Integer> all(Draft draft, List<StopRow> rows, boolean needed) {
        boolean ofSheets = draft.all(FileContent.StopList.class).stream().anyMatch(FileContent.StopList::fromSheet);
        boolean hasVehicles = draft.first(FileContent.VehicleList.class).isPresent();
        boolean given = draft.options().has(SharedFields.DEPOT)
                || rows.stream().anyMatch(row -> row.depot() == DepotHint.ADDED);
        boolean anyListed = !needed || rows.stream().anyMatch(row -> row.depot() == DepotHint.LISTED);
        List<Integer> marked = places(
                draft,
                place -> rows.get(place).depot() == DepotHint.LISTED
                        || (rows.get(place).depot() == DepotHint.STATED && (hasVehicles || (ofSheets && !given)))
                        || (anyListed
                                && rows.get(place).depot() != DepotHint.NO_STOP
                                && !rows.get(place).hasGoods()
                                && (isNamedAsDepot(draft, place)
                                        || rows.get(place).depot() == DepotHint.LIKELY)));
        return given || (marked.isEmpty() && needed)
                ? Stream.concat(Stream.of(one(draft, rows, marked)), marked.stream())
                        .distinct()
                        .toList()
                : marked;
    }

    /** @param others places that are depots too, and so are not served */
    private static int one(Draft draft, List<StopRow> rows, List<Integer> others) {
        List<Integer> added = places(draft, place -> rows.get(place).depot() == DepotHint.ADDED);
        if (!added.isEmpty()) {
            return firstOf(
                    Stream.concat(
                                    added.stream(),
                                    places(
                                                    draft,
                                                    place -> rows.get(place).depot() == DepotHint.STATED
                                                            || isNamedAsDepot(draft, place))
                                            .stream()
                                            .filter(place -> !others.contains(place)))
                            .distinct()
                            .toList(),
                    draft);
        }
        Integer given = draft.index(SharedFields.DEPOT);
        if (given != null) {
            int labelled = draft.labels().indexOf(draft.options().get(SharedFields.DEPOT));
            return labelled < 0 || labelled == given
                    ? given
                    : guess(
                            given,
                            draft,
                            Message.of(
                                    "the number was read as an index, counted from 0. The place with that name has the index {index}",
                                    labelled));
        }
        List<Integer> stated = places(draft, place -> rows.get(place).depot() == DepotHint.STATED);
        if (!stated.isEmpty() || draft.stated(FleetSettings::objectives).isPresent()) {
            return stated.isEmpty() ? 0 : firstOf(stated, draft);
        }
        List<Integer> likely = places(draft, place -> rows.get(place).depot() == DepotHint.LIKELY);
        if (!likely.isEmpty()) {
            return likely.get(0);
        }
        List<Integer> named = places(
                draft, place -> isNamedAsDepot(draft, place) && rows.get(place).depot() != DepotHint.NO_STOP);
        int first = places(
                        draft,
                        place -> rows.get(place).depot() != DepotHint.NO_STOP
                                && rows.get(place).rules().value().shipment() >= 0)
                .get(0);
        if (!named.isEmpty()
                && named.get(0) > first
                && !(isNamedAsBase(draft, first) && !rows.get(first).hasGoods())) {
            return guess(named.get(0), draft, Message.of("it is not the first place, but is named as one"));
        }
        if (rows.get(first).rules().value().shipment() > 0) {
            throw rows.get(first)
                    .rules()
                    .location()
                    .invalid(
                            MISSING_VALUE,
                            "the rows are shipments, and none is a depot. Give its latitude and longitude in {@depot}, or add a list of depots.");
        }
        return doubtAbout(first, draft, rows)
                .map(doubt -> guess(first, draft, Message.of("it is the first place, but {doubt}", doubt)))
                .orElse(first);
    }

    private static Optional<Message> doubtAbout(int depot, Draft draft, List<StopRow> rows) {
        List<Integer> first = places(draft, place -> rows.get(place).depot() == DepotHint.FIRST_ROW);
        if (!first.isEmpty() && first.get(0) > depot && !isNamedAsBase(draft, depot)) {
            return Optional.of(
                    Message.of("the list begins with {label}", draft.labels().get(first.get(0))));
        }
        if (rows.get(depot).hasGoods()) {
            return Optional.of(Message.of("it has a demand, which is not served"));
        }
        boolean unmarked = !isNamedAsBase(draft, depot)
                && !first.isEmpty()
                && !rows.stream().skip(depot + 1L).allMatch(StopRow::hasGoods);
        return unmarked ? Optional.of(Message.of("nothing marks it as one")) : Optional.empty();
    }

    private static int firstOf(List<Integer> depots, Draft draft) {
        List<String> others = depots.stream().skip(1).map(draft.labels()::get).toList();
        return others.isEmpty()
                ? depots.get(0)
                : guess(
                        depots.get(0),
                        draft,
                        Message.of("the fleet then has only one, and serves {others} like any other stop", others));
    }

    private static boolean isNamedAsDepot(Draft draft, int place) {
        return Words.of(draft.labels().get(place)).areOnly(Word.DEPOT, Word.MAIN);
    }

    static boolean isNamedAsBase(Draft draft, int place) {
        return Words.of(draft.labels().get(place)).has(Word.DEPOT, Word.BASE);
    }

    private static List<Integer> places(Draft draft, IntPredicate condition) {
        return IntStream.range(0, draft.size()).filter(condition).boxed().toList();
    }

    private static int guess(int depot, Draft draft, Message reason) {
        draft.warn(
                "depot-guessed",
                "{depot} was taken as the depot: {reason}. Give the depot's name, or its latitude and longitude, in {@depot}.",
                draft.labels().get(depot),
                reason);
        return depot;
    }
}
