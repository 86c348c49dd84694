package io.pplsd.engine.search.paper;

import io.pplsd.engine.archive.Member;
import io.pplsd.engine.decomposition.Subregion;
import io.pplsd.engine.search.Search;
import io.pplsd.engine.search.SearchContext;
import io.pplsd.engine.search.Worker;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The paper's algorithms. Their workers are independent (Algorithm 2, line 2), and the result is the non-dominated
 * union of their archives (line 38).
 */
public record PaperSearch(List<? extends Worker> workers) implements Search {

    /**
     * The maximum total of initial solutions copied to the workers. Up to it, every worker gets all of them, as in
     * the paper; above it, they are divided.
     */
    private static final int MAX_COPIED = 100_000;

    public static Search pplsd(SearchContext context) {
        return of(context, index -> {
            Subregion subregion = context.decomposition().subregion(index);
            List<Member> start =
                    copiesWholeStart(context) ? context.start() : startForSubregion(context.start(), index, subregion);
            return new PplsdWorker(context, index, subregion, start);
        });
    }

    public static Search pls(SearchContext context) {
        return of(context, index -> new PlsWorker(context, index, context.start()));
    }

    /**
     * PLS-ABI if there is one worker, and P-PLS-ABI if there are more. A large initial set is divided among them
     * round-robin.
     */
    public static Search plsAbi(SearchContext context) {
        List<Member> start = context.start();
        int parts = copiesWholeStart(context) ? 1 : Math.min(start.size(), context.workerCount());
        return of(
                context,
                index -> new PlsAbiWorker(
                        context,
                        index,
                        IntStream.iterate(index % parts, i -> i < start.size(), i -> i + parts)
                                .mapToObj(start::get)
                                .toList()));
    }

    private static Search of(SearchContext context, IntFunction<Worker> worker) {
        List<Worker> workers = new ArrayList<>();
        for (int index : context.indexes()) {
            context.cancellationCheck().run();
            workers.add(worker.apply(index));
        }
        return new PaperSearch(workers);
    }

    private static boolean copiesWholeStart(SearchContext context) {
        return (long) context.start().size() * context.workerCount() <= MAX_COPIED;
    }

    /**
     * Returns the initial solutions in a worker's subregion, plus the one with the best Tchebycheff value for that
     * subregion.
     */
    private static List<Member> startForSubregion(List<Member> start, int index, Subregion subregion) {
        Member best = start.get(0);
        double bestTchebycheff = Double.NEGATIVE_INFINITY;
        List<Member> members = new ArrayList<>();
        for (Member member : start) {
            double tchebycheff = subregion.tchebycheff(member.scores());
            if (tchebycheff > bestTchebycheff) {
                bestTchebycheff = tchebycheff;
                best = member;
            }
            if (member.subregion() == index) {
                members.add(member);
            }
        }
        if (best.subregion() != index) {
            members.add(best);
        }
        return members;
    }
}
