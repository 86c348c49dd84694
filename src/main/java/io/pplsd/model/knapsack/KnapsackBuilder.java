package io.pplsd.model.knapsack;

import static io.pplsd.model.input.Fault.INFEASIBLE;
import static io.pplsd.model.input.Fault.MISSING_VALUE;
import static io.pplsd.model.input.Fault.NO_LIMIT;
import static io.pplsd.model.input.Fault.NO_OBJECTIVE;
import static io.pplsd.model.input.Fault.PAST_LIMIT;
import static java.util.Objects.requireNonNullElse;

import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.problem.Sense;
import io.pplsd.model.Decimals;
import io.pplsd.model.SharedFields;
import io.pplsd.model.draft.Draft;
import io.pplsd.model.draft.FileContent;
import io.pplsd.model.draft.FileContent.ItemLimit;
import io.pplsd.model.draft.FileContent.ItemObjective;
import io.pplsd.model.draft.ItemColumn;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

/** Builds a knapsack from the objectives and constraints of its files, and refuses one whose limits plainly cannot be met. */
final class KnapsackBuilder {

    private static final int MAX_CONSTRAINTS = 64;

    private KnapsackBuilder() {}

    static KnapsackInstance build(Draft draft) {
        KnapsackInstance instance = new KnapsackInstance(
                draft.name(), draft.labels(), draft.notes(), objectives(draft), constraints(draft));
        instance.problem().impossibility().ifPresent(reason -> {
            throw Location.NOWHERE.invalid(INFEASIBLE, "No selection is feasible: {=reason}", reason);
        });
        return instance;
    }

    private static List<KnapsackInstance.Goal> objectives(Draft draft) {
        List<ItemObjective> rows = atMost(Problem.MAX_OBJECTIVES, draft.all(ItemObjective.class), "objectives");
        if (rows.isEmpty()) {
            throw Location.ofField("maximize")
                    .malformed(NO_OBJECTIVE, "a knapsack needs an objective. Name a column here, or in {@minimize}.");
        }
        List<String> names = draft.objectiveNames(
                names(rows.stream().map(ItemObjective::column).toList(), "f"));
        List<Sense> senses = draft.options()
                .perObjective(
                        SharedFields.SENSES,
                        rows.stream().map(ItemObjective::sense).toList());
        return IntStream.range(0, rows.size())
                .mapToObj(k -> new KnapsackInstance.Goal(
                        ItemValues.of(names.get(k), rows.get(k).column(), draft), senses.get(k)))
                .toList();
    }

    private static List<KnapsackInstance.Constraint> constraints(Draft draft) {
        List<ItemLimit> rows = atMost(MAX_CONSTRAINTS, draft.all(ItemLimit.class), "constraints");
        if (rows.isEmpty()) {
            throw Location.ofField("constraints")
                    .invalid(
                            NO_LIMIT, "a knapsack needs at least one. For a sheet, give {@limit}, as in Cost<=250000.");
        }
        List<String> names =
                Names.distinguished(names(rows.stream().map(ItemLimit::column).toList(), "c"));
        return IntStream.range(0, rows.size())
                .mapToObj(index -> constraint(rows.get(index), names.get(index), draft))
                .toList();
    }

    private static KnapsackInstance.Constraint constraint(ItemLimit row, String name, Draft draft) {
        BigDecimal min = row.min();
        BigDecimal max = row.max();
        if (min == null && max == null) {
            throw row.location()
                    .malformed(MISSING_VALUE, "the constraint {name} has no limit. Give min, max or both.", name);
        }
        if (min != null && max != null && min.compareTo(max) > 0) {
            throw row.location()
                    .invalid(INFEASIBLE, "{name} cannot be both at least {min} and at most {max}.", name, min, max);
        }
        ItemValues values = ItemValues.of(name, row.column(), draft);
        if (values.roundingAllowance() > 0) {
            draft.warn(
                    "rounded",
                    "The values of {column} are kept to {decimals} decimals, so their sum may pass its limit by {allowance}.",
                    name,
                    values.decimals(),
                    Decimals.value(values.roundingAllowance(), values.decimals()));
        }
        return new KnapsackInstance.Constraint(values, min, max);
    }

    private static <T extends FileContent> List<T> atMost(int most, List<T> rows, String what) {
        if (rows.size() > most) {
            throw rows.get(most).location().invalid(PAST_LIMIT, "an instance has at most {limit} {=what}.", most, what);
        }
        return rows;
    }

    private static List<String> names(List<ItemColumn> columns, String prefix) {
        return IntStream.range(0, columns.size())
                .mapToObj(k -> requireNonNullElse(columns.get(k).name(), prefix + (k + 1)))
                .toList();
    }
}
