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
 * The paper's algorithms. Their workers never meet: each searches alone, and the result is the merge of their archives.
 */
public record PaperSearch(List<? extends Worker> workers) implements Search {

    /** Every worker gets the whole start, as in the paper, unless the copies would come to more members than this. */
    private static final int MAX_COPIED = 100_000;

    public static Search pplsd(SearchContext context) {
        return of(context, index -> {
            Subregion subregion = context.decomposition().subregion(index);
            List<Member> start = copied(context) ? context.start() : share(context.start(), index, subregion);
            return new PplsdWorker(context, index, subregion, start);
        });
    }

    public static Search pls(SearchContext context) {
        return of(context, index -> new PlsWorker(context, index, context.start()));
    }

    /** PLS-ABI if there is one worker, and P-PLS-ABI if there are more. Those deal a large start out among them. */
    public static Search plsAbi(SearchContext context) {
        List<Member> start = context.start();
        int hands = copied(context) ? 1 : Math.min(start.size(), context.workerCount());
        return of(
                context,
                index -> new PlsAbiWorker(
                        context,
                        index,
                        IntStream.iterate(index % hands, i -> i < start.size(), i -> i + hands)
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

    private static boolean copied(SearchContext context) {
        return (long) context.start().size() * context.workerCount() <= MAX_COPIED;
    }

    /** The members in a worker's subregion, and the one with its best guide value. */
    private static List<Member> share(List<Member> start, int index, Subregion subregion) {
        Member guided = start.get(0);
        double record = Double.NEGATIVE_INFINITY;
        List<Member> share = new ArrayList<>();
        for (Member member : start) {
            double tchebycheff = subregion.tchebycheff(member.scores());
            if (tchebycheff > record) {
                record = tchebycheff;
                guided = member;
            }
            if (member.subregion() == index) {
                share.add(member);
            }
        }
        if (guided.subregion() != index) {
            share.add(guided);
        }
        return share;
    }
}
