package io.pplsd.format.read.join;

import io.pplsd.engine.problem.Costs;
import io.pplsd.engine.problem.Sense;
import io.pplsd.format.read.understand.Items;
import io.pplsd.format.read.understand.ParsedFile;
import io.pplsd.model.Decimals;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.draft.FileContent.CostTable;
import io.pplsd.model.input.Warnings;
import io.pplsd.model.table.Coordinates;
import io.pplsd.model.table.Table;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Warns of road costs that are not what they seem: zeros that mean "no road", places that a service did not find, or moved far. */
final class RoadCostChecks {

    private RoadCostChecks() {}

    static void warnOfCosts(CostTable content, Alignment alignment, Warnings warnings) {
        NamedCosts costs = content.costs();
        Table table = costs.table();
        if (table instanceof Coordinates || costs.profile() != null) {
            return;
        }
        List<String> labels = alignment.labels();
        Finding negative = new Finding("negative");
        Finding zero = new Finding("zero");
        BitSet connected = new BitSet();
        boolean complete = table.complete();
        for (int row = 0; row < table.size(); row++) {
            int from = row;
            table.forEachEntry(from, (to, cost) -> {
                if (cost != Costs.MISSING
                        && (cost <= 0 || !complete)
                        && alignment.places()[from] != alignment.places()[to]) {
                    connected.set(from);
                    connected.set(to);
                    if (cost <= 0 && costs.sense() == Sense.MIN) {
                        (cost == 0 ? zero : negative).add(from, to);
                    }
                }
            });
        }
        for (Finding each : List.of(negative, zero)) {
            if (each.count > 0) {
                BigDecimal cost = Decimals.value(table.at(each.from, each.to), table.decimals());
                warnings.warn(
                        each.kind + "-costs",
                        content.location(),
                        "{count} of the costs in {name} {=are} {=kind}, such as {cost} from {from} to {to}, and the best routes will use them. If that means no road, set {@missing} to {cost}.",
                        each.count,
                        costs.name(),
                        each.count == 1 ? "is" : "are",
                        each.kind,
                        cost,
                        labels.get(each.from),
                        labels.get(each.to),
                        cost);
            }
        }
        List<String> cutOff = IntStream.range(0, complete ? 0 : table.size())
                .filter(place -> !connected.get(place))
                .mapToObj(labels::get)
                .toList();
        if (!cutOff.isEmpty()) {
            warnings.warn(
                    "unreachable-places",
                    content.location(),
                    "no road leads to or from {places}. A routing service gives that for a place that it cannot find.",
                    cutOff);
        }
    }

    static void warnOfMovedPlaces(List<ParsedFile> files, Alignment alignment, Warnings warnings) {
        for (int file = 0; file < files.size(); file++) {
            Items items = files.get(file).items();
            double[] metres = items.positions() == null
                    ? new double[0]
                    : items.positions().snapMetres();
            int[] order = alignment.orders().get(file);
            int[] far = IntStream.range(0, metres.length == 0 ? 0 : order.length)
                    .filter(index -> metres[order[index]] > LocationMatcher.NEAR_METRES)
                    .toArray();
            if (far.length > 0) {
                warnings.warn(
                        "far-from-road",
                        items.source(),
                        "the routing service moved {places} by up to {metres} m to reach a road. Check the coordinates, and their order.",
                        Arrays.stream(far).mapToObj(alignment.labels()::get).toList(),
                        Math.round(Arrays.stream(far)
                                .mapToDouble(index -> metres[order[index]])
                                .max()
                                .orElseThrow()));
            }
        }
    }

    private static final class Finding {
        final String kind;
        long count;
        int from;
        int to;

        Finding(String kind) {
            this.kind = kind;
        }

        void add(int row, int column) {
            if (count++ == 0) {
                from = row;
                to = column;
            }
        }
    }
}
