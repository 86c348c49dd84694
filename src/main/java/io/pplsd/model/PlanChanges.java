package io.pplsd.model;

import java.util.List;

/**
 * What became of the stops, against an earlier plan. Which ones moved depends on the solution.
 *
 * @param done what the vehicles have done already
 * @param pinned the names of the stops whose goods are on board a vehicle
 * @param added the names of those that the earlier plan does not have
 */
public record PlanChanges(List<DoneCall> done, List<String> pinned, List<String> added) {
    public List<String> doneStops() {
        return done.stream()
                .filter(call -> call.kind().equals("stop"))
                .map(DoneCall::name)
                .toList();
    }
}
