package io.pplsd.format;

import io.pplsd.engine.problem.Costs;
import io.pplsd.engine.problem.Objective;
import io.pplsd.engine.problem.Sense;
import io.pplsd.format.read.ReadContext;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.input.Names;
import io.pplsd.model.table.Coordinates;
import io.pplsd.model.table.Table;
import java.util.List;

/** Warns of minimised road costs that are negative or zero, which files often use to mean "no road". */
final class RoadCostChecks {

    private RoadCostChecks() {}

    static void warn(NamedCosts costs, List<String> labels, ReadContext context) {
        Table table = costs.table();
        if (costs.sense() != Sense.MIN || table instanceof Coordinates) {
            return;
        }
        Finding negative = new Finding();
        Finding zero = new Finding();
        for (int row = 0; row < table.size(); row++) {
            int from = row;
            table.forEachEntry(from, (to, cost) -> {
                if (cost <= 0 && cost != Costs.MISSING && from != to) {
                    (cost == 0 ? zero : negative).add(from, to);
                }
            });
        }
        negative.report("negative", costs, labels, context);
        zero.report("zero", costs, labels, context);
    }

    private static final class Finding {

        private long count;
        private int from;
        private int to;

        void add(int row, int column) {
            if (count++ == 0) {
                from = row;
                to = column;
            }
        }

        void report(String kind, NamedCosts costs, List<String> labels, ReadContext context) {
            if (count > 0) {
                String cost = Objective.format(
                        costs.table().at(from, to), costs.table().decimals());
                context.warn(
                        kind + "-costs",
                        context.location(),
                        count + " of the costs in " + Names.quote(costs.name()) + (count == 1 ? " is " : " are ") + kind
                                + ", such as " + cost + " from " + Names.quote(labels.get(from)) + " to "
                                + Names.quote(labels.get(to)) + ", and the best routes will use them. If " + cost
                                + " means no road, set the upload field \"missing\" to " + cost + ".");
            }
        }
    }
}
