package io.pplsd.model.vrp;

import io.pplsd.model.SharedFields;
import io.pplsd.model.draft.Draft;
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

/** Finds the depot: where the user says, else where a file marks or names it, else at the first place. */
final class DepotChoice {

    private DepotChoice() {}

    static int of(Draft draft, List<StopRow> rows) {
        List<Integer> added = places(draft, place -> rows.get(place).depot() == DepotHint.ADDED);
        if (!added.isEmpty()) {
            return firstOf(
                    Stream.concat(
                                    added.stream(),
                                    places(
                                            draft,
                                            place -> rows.get(place).depot() == DepotHint.STATED
                                                    || isNamedAsDepot(draft, place))
                                            .stream())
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
        List<Integer> named = places(draft, place -> isNamedAsDepot(draft, place));
        if (!named.isEmpty() && named.get(0) > 0 && !(isNamedAsBase(draft, 0) && !hasDemand(rows.get(0)))) {
            return guess(named.get(0), draft, Message.of("it is not the first place, but is named as one"));
        }
        return doubtAboutFirstPlace(draft, rows)
                .map(doubt -> guess(0, draft, Message.of("it is the first place, but {doubt}", doubt)))
                .orElse(0);
    }

    private static Optional<Message> doubtAboutFirstPlace(Draft draft, List<StopRow> rows) {
        List<Integer> first = places(draft, place -> rows.get(place).depot() == DepotHint.FIRST_ROW);
        if (!first.isEmpty() && first.get(0) > 0 && !isNamedAsBase(draft, 0)) {
            return Optional.of(
                    Message.of("the list begins with {label}", draft.labels().get(first.get(0))));
        }
        if (hasDemand(rows.get(0))) {
            return Optional.of(Message.of("it has a demand, which is not served"));
        }
        boolean unmarked = !isNamedAsBase(draft, 0)
                && !first.isEmpty()
                && !rows.stream().skip(1).allMatch(DepotChoice::hasDemand);
        return unmarked ? Optional.of(Message.of("nothing marks it as one")) : Optional.empty();
    }

    private static int firstOf(List<Integer> depots, Draft draft) {
        List<String> others = depots.stream().skip(1).map(draft.labels()::get).toList();
        return others.isEmpty()
                ? depots.get(0)
                : guess(
                        depots.get(0),
                        draft,
                        Message.of("a fleet has only one, and serves {others} like any other stop", others));
    }

    private static boolean isNamedAsDepot(Draft draft, int place) {
        return Words.of(draft.labels().get(place)).areOnly(Word.DEPOT, Word.MAIN);
    }

    private static boolean isNamedAsBase(Draft draft, int place) {
        return Words.of(draft.labels().get(place)).has(Word.DEPOT, Word.BASE);
    }

    private static boolean hasDemand(StopRow row) {
        return row.demand() != null && row.demand().value().signum() > 0;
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
