package io.pplsd.benchmark;

import static io.pplsd.benchmark.report.Report.decimals;

import io.pplsd.benchmark.peer.OrToolsFleet;
import io.pplsd.benchmark.report.Option;
import io.pplsd.benchmark.report.Report;
import io.pplsd.engine.archive.Front;
import io.pplsd.engine.problem.Objective;
import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.spec.Algorithm;
import io.pplsd.engine.spec.SearchSpec;
import io.pplsd.format.InstanceReader;
import io.pplsd.format.write.InstanceJsonWriter;
import io.pplsd.model.Instance;
import io.pplsd.model.ProblemType;
import io.pplsd.model.table.Table;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Sets the cheapest plan of each kind of fleet beside the published best value, and beside OR-Tools. */
final class BestKnownFleets {
    /** How the published value reads a file's distances. */
    private enum Distances {
        AS_STATED,
        EXACT,
        TENTHS_ROUNDED_DOWN
    }

    /**
     * A public instance.
     *
     * @param within the most that the second objective is in the published plan
     */
    private record Case(String kind, String file, Distances distances, String measures, double known, double within) {}

    private static final double ANY = Double.POSITIVE_INFINITY;
    private static final List<Case> CASES = List.of(
            new Case("Mixed", "X110-HD.vrp", Distances.EXACT, "total:cost,longest", 1585934.11, ANY),
            new Case("Mixed", "X115-HVRP.vrp", Distances.EXACT, "total:cost,longest", 1941256.04, ANY),
            new Case("Limited worktime", "CMT6.vrp", Distances.EXACT, "total,longest", 555.43, ANY),
            new Case("Skills", "PR02.vrp", Distances.EXACT, "total,longest:worktime", 2904.13, ANY),
            new Case("Depots", "PR11A.vrp", Distances.EXACT, "total,longest:worktime", 6655.55, ANY),
            new Case("Trips", "R201R0.5.vrp", Distances.TENTHS_ROUNDED_DOWN, "total,longest:worktime", 1442.6, ANY),
            new Case("Pickups", "r101.vrpspd", Distances.EXACT, "total,longest", 1009.95, ANY),
            new Case("Shipments", "lr104.txt", Distances.AS_STATED, "total,vehicles", 1013.39, 9),
            new Case("Shipments", "lrc201.txt", Distances.AS_STATED, "total,vehicles", 1406.94, 4),
            new Case("Shipments", "lr1_2_1.txt", Distances.AS_STATED, "total,vehicles", 4819.12, 20),
            new Case("Large", "X-n1001-k43.vrp", Distances.AS_STATED, "total,longest", 72355, ANY),
            new Case("Large", "Leuven1.vrp", Distances.AS_STATED, "total,longest", 192848, ANY),
            new Case("Large, punctual", "R1_10_1.vrp", Distances.TENTHS_ROUNDED_DOWN, "total,lateness", 53026.1, 0),
            new Case("Large, punctual", "RC2_10_1.vrp", Distances.TENTHS_ROUNDED_DOWN, "total,lateness", 28122.6, 0));

    private BestKnownFleets() {}

    static void byKind(BenchmarkContext context, Report report) throws IOException {
        report.section("Fleets, against the best known plans");
        context.warmUp(ProblemType.VRP.definition().sample());
        List<List<String>> rows = new ArrayList<>();
        for (Case each : CASES) {
            for (Path file : Option.files("fleets", List.of(each.file))) {
                rows.add(compare(context, each, file));
            }
        }
        report.paragraph("One run each on %s threads. It needs the files of -Dfleets."
                .formatted(context.pool().threads()));
        report.table(List.of("Kind", "Instance", "Stops", "Best known", "Excess", "OR-Tools", "Points"), rows);
    }

    private static List<String> compare(BenchmarkContext context, Case known, Path file) throws IOException {
        Instance instance = read(known, file);
        Problem problem = instance.problem();
        Front front = context.search(instance, SearchSpec.of(Algorithm.PPLS_D_PLUS, 1, context.timeLimit()))
                .last()
                .front();
        List<int[]> peer = new OrToolsFleet(
                        json(instance), instance.costs().get(0).table(), known.measures.endsWith("vehicles"))
                .run(context.pool().threads(), context.seconds());
        return List.of(
                known.kind,
                known.file.replaceFirst("\\.\\w+$", ""),
                decimals(problem.size() - 1, 0),
                decimals(known.known, 1),
                excess(IntStream.range(0, front.size()).mapToObj(front::scores), problem, known),
                excess(peer.stream().map(problem::evaluate), problem, known),
                decimals(front.size(), 0));
    }

    private static String excess(Stream<long[]> scores, Problem problem, Case known) {
        List<Objective> objectives = problem.objectives();
        return scores.filter(each -> objectives.get(1).value((double) each[1]) <= known.within)
                .map(each -> objectives.get(0).value((double) each[0]))
                .min(Comparator.naturalOrder())
                .map(best -> decimals(Math.rint(1e4 * (best / known.known - 1)) / 100 + 0.0, 2) + "%")
                .orElse("none");
    }

    private static Instance read(Case known, Path file) throws IOException {
        // Release times are not modelled, so that instance's published value is only an upper bound here.
        String text = asPyVrp(Files.readString(file)).replaceFirst("RELEASE_TIME_SECTION[\\s\\d.]*", "");
        Map<String, String> fields =
                Map.of("measures", known.measures, "metric", known.distances == Distances.AS_STATED ? "" : "euclidean");
        Instance instance = read(text, fields);
        if (known.distances != Distances.TENTHS_ROUNDED_DOWN) {
            return instance;
        }
        Table exact = instance.costs().get(0).table();
        ObjectNode json = json(instance);
        ArrayNode matrix = json.putArray("costs")
                .addObject()
                .put("name", instance.costs().get(0).name())
                .putArray("matrix");
        for (int from = 0; from < exact.size(); from++) {
            ArrayNode row = matrix.addArray();
            for (int to = 0; to < exact.size(); to++) {
                row.add(BigDecimal.valueOf(exact.at(from, to), exact.decimals()).setScale(1, RoundingMode.FLOOR));
            }
        }
        return read(json.toString(), Map.of());
    }

    /** Rewrites LKH's section of pickups and deliveries as PyVRP's two. */
    private static String asPyVrp(String text) {
        Matcher section =
                Pattern.compile("PICKUP_AND_DELIVERY_SECTION\\s+([\\s\\d]*)").matcher(text);
        if (!section.find()) {
            return text;
        }
        String line = "(?m)^(\\d+)(?: \\d+){4} (\\d+) (\\d+)";
        String loads = "BACKHAUL_SECTION\n" + section.group(1).replaceAll(line, "$1 $2") + "DEMAND_SECTION\n"
                + section.group(1).replaceAll(line, "$1 $3");
        return section.replaceFirst(loads)
                .replaceAll("(?m)^(SCALE|DISTANCE) .*\\R", "")
                .replace("EXACT_2D", "EUC_2D");
    }

    private static Instance read(String text, Map<String, String> fields) throws IOException {
        Path file = Files.createTempFile("fleet", ".txt");
        try {
            return InstanceReader.paths(List.of(Files.writeString(file, text)), fields)
                    .instance();
        } finally {
            Files.delete(file);
        }
    }

    private static ObjectNode json(Instance instance) {
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        InstanceJsonWriter.write(instance, json);
        return (ObjectNode) JsonMapper.shared().readTree(json.toByteArray());
    }
}
