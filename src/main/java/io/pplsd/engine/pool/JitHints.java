package io.pplsd.engine.pool;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.management.JMException;
import javax.management.ObjectName;

/**
 * Tells HotSpot's optimising compiler where to stop inlining the search. By default it builds a few huge methods, which
 * take seconds each to compile and are compiled again whenever the search enters a new phase. A new JVM then searches
 * at a third of its speed for its first ten seconds. A jar cannot set JVM options, so this adds compiler directives.
 * Apart from {@link #disableInlining}, they affect only the engine's own code.
 */
public final class JitHints {

    private static final String ENGINE = "io/pplsd/engine/";

    /**
     * The methods that must not be inlined, named relative to the engine's package. Each is large enough that the call
     * overhead is negligible.
     */
    static final List<String> NOT_INLINED = List.of(
            "archive/Archive.addInPlaceOf",
            "archive/Archive.refitGrid",
            "archive/NdTree$Node.findCovering",
            "archive/NdTree$Node.fitBox",
            "archive/NdTree$Node.insert",
            "archive/NdTree$Node.removeCoveredBy",
            "archive/NdTree$Node.split",
            "problem/tsp/KOptSearch.closeMove",
            "problem/tsp/KOptSearch.addEdge",
            "problem/tsp/KOptSearch.keepIfFeasible",
            "problem/tsp/KOptMove.orderSegments",
            "problem/tsp/IteratedLocalSearch.kick",
            "problem/tsp/EdgeAssemblyCrossover.addAbCycle",
            "problem/tsp/EdgeAssemblyCrossover.offerChildren",
            "problem/tsp/EdgeAssemblyCrossover.offerRelinkingPath",
            "problem/tsp/EdgeAssemblyCrossover.offerSubsets",
            "problem/tsp/EdgeAssemblyCrossover.traceAbCycles",
            "problem/tsp/EdgeCosts.compute",
            "problem/tsp/TourConstruction.extreme",
            "problem/tsp/TourConstruction.order",
            "problem/tsp/Tour.apply",
            "problem/tsp/Tour.load",
            "problem/tsp/Tour.pack",
            "problem/tsp/Tour.score",
            "problem/tsp/TwoOpt.neighbour",
            "problem/ubqp/FlipSearch.computeWeightedGains",
            "problem/ubqp/BitString.flip",
            "problem/vrp/search/GreedyInsertion.insert",
            "problem/vrp/search/RouteScan.evaluate",
            "problem/vrp/search/RouteScan.scanPairs",
            "problem/vrp/search/RouteScan.scanNewTrips",
            "problem/vrp/search/PenalizedCost.ofChanges",
            "problem/vrp/search/PlanMoves.evaluate",
            "problem/vrp/search/PlanMoves.exchange",
            "problem/vrp/search/PlanMoves.score",
            "problem/vrp/search/Reconnection.after",
            "problem/vrp/search/StringRemoval.ruin",
            "problem/vrp/route/Plan.insert",
            "problem/vrp/route/Plan.remove",
            "problem/vrp/route/Plan.offerTo",
            "problem/vrp/route/Route.complete",
            "problem/vrp/route/RouteDraft.computeTimes",
            "problem/vrp/route/RouteDraft.segment",
            "problem/vrp/route/RouteDraft.tail",
            "problem/vrp/route/PrefixSums.update",
            "search/AcceptanceLog.accept",
            "search/paper/ParetoWorker.update",
            "search/paper/NeighbourScan.begin",
            "search/paper/NeighbourScan.evaluateNextBatch",
            "search/plus/EpsilonGrid.admits",
            "search/plus/CandidateCollector.take",
            "search/plus/CandidateCollector.wants");

    /** The classes that run only between rounds. Inlining their streams would cost more than it saves. */
    private static final List<String> BETWEEN_ROUNDS = List.of(
            "runner/RoundScheduler", "search/plus/PlusSearch", "search/plus/PlusWorker", "search/plus/WorkDistributor");

    /**
     * Whether this JVM accepted the directives. One that did not runs the same search, and only warms up more slowly.
     */
    private static final boolean APPLIED =
            addDirective(ENGINE, NOT_INLINED.stream().map(ENGINE::concat))
                    && BETWEEN_ROUNDS.stream().allMatch(name -> addDirective(ENGINE + name, Stream.of("*.*")));

    private JitHints() {}

    /** Applies the hints on the first call, and returns whether the JVM accepted them. */
    public static boolean apply() {
        return APPLIED;
    }

    /**
     * Disables inlining for the classes under a path, such as {@code org/h2/}. They run a little slower, but compiling
     * them takes far less processor time away from the searches.
     */
    public static void disableInlining(String path) {
        addDirective(path, Stream.of("*.*"));
    }

    private static boolean addDirective(String path, Stream<String> notInlined) {
        String methods = notInlined.map(method -> "\"-" + method + "\"").collect(Collectors.joining(","));
        try {
            Path file = Files.createTempFile("pplsd-jit-", ".json");
            try {
                Files.writeString(file, "[{match: \"" + path + "*.*\", c2: {inline: [" + methods + "]}}]");
                Object reply = ManagementFactory.getPlatformMBeanServer()
                        .invoke(
                                new ObjectName("com.sun.management:type=DiagnosticCommand"),
                                "compilerDirectivesAdd",
                                new Object[] {new String[] {'"' + file.toString() + '"'}},
                                new String[] {String[].class.getName()});
                return String.valueOf(reply).contains("directives added");
            } finally {
                Files.delete(file);
            }
        } catch (IOException | JMException | RuntimeException unsupported) {
            return false;
        }
    }
}
