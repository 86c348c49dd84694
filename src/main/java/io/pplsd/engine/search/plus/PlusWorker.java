package io.pplsd.engine.search.plus;

import io.pplsd.engine.archive.Member;
import io.pplsd.engine.search.Phase;
import io.pplsd.engine.search.SearchContext;
import io.pplsd.engine.search.Worker;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One worker of {@code ppls-d-plus}: a subregion, and the lanes whose work is counted as its own. */
final class PlusWorker implements Worker {

    private final SearchContext context;
    private final PlusLane.Shared shared;
    private final int maxLanes;
    private final List<PlusLane> lanes = new ArrayList<>();

    /** This worker's own subregion, followed by the subregions of other shards whose archives it reports. */
    private final int[] subregions;

    private int nextLane;
    private boolean retired;

    PlusWorker(SearchContext context, PlusLane.Shared shared, int[] subregions, int maxLanes) {
        this.context = context;
        this.shared = shared;
        this.subregions = subregions;
        this.maxLanes = maxLanes;
        growTo(1);
    }

    void growTo(long count) {
        while (lanes.size() < Math.min(count, maxLanes) && !retired) {
            lanes.add(new PlusLane(
                    context,
                    shared,
                    context.acceptanceLog(subregion(), lanes.size(), maxLanes),
                    context.random(subregion()).split()));
        }
    }

    int subregion() {
        return subregions[0];
    }

    /** Queues a member for exploration, in each lane in turn. */
    void enqueue(Member member) {
        nextLane = (nextLane + 1) % lanes.size();
        lanes.get(nextLane).unexplored.add(member);
    }

    @Override
    public List<PlusLane> lanes() {
        return lanes;
    }

    @Override
    public void retire() {
        retired = true;
    }

    boolean retired() {
        return retired;
    }

    @Override
    public long evaluations() {
        return lanes.stream().mapToLong(PlusLane::evaluations).sum();
    }

    @Override
    public Phase phase() {
        return lanes.stream()
                .map(PlusLane::phase)
                .filter(phase -> phase != Phase.CONVERGED)
                .findFirst()
                .orElse(Phase.CONVERGED);
    }

    @Override
    public int archiveSize() {
        return Arrays.stream(subregions)
                .map(subregion -> shared.front().archive(subregion).size())
                .sum();
    }

    @Override
    public void addMembersTo(List<Member> list) {
        for (int subregion : subregions) {
            list.addAll(shared.front().archive(subregion).members());
        }
        lanes.forEach(lane -> lane.collector.addMembersTo(list));
    }
}
