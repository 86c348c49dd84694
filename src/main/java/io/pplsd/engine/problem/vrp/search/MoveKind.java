package io.pplsd.engine.problem.vrp.search;

/**
 * The moves of the local search. Each is given by a stop and a <em>target</em>: a stop nearby, or a spare vehicle.
 */
enum MoveKind {
    /** Puts the stop after the target, from wherever it is or from outside the plan. A shipment that changes its route moves side by side. */
    RELOCATE_AFTER,
    RELOCATE_BEFORE,
    /** Puts the stop and the next after the target (Or-opt). */
    RELOCATE_PAIR,
    /** Puts the next stop and then the stop before the target. */
    RELOCATE_PAIR_REVERSED,
    RELOCATE_TRIPLE,
    /** Swaps the stop and the target. An unserved stop replaces an optional one, and with a spare vehicle an optional request is dropped. */
    SWAP,
    /** Swaps the stop and the next with the target. */
    SWAP_PAIR_WITH_ONE,
    SWAP_PAIRS,
    /** Makes the target follow the stop: by 2-opt within a route, and by exchanging tails (2-opt*) between two. */
    JOIN,
    /** The other way to make them adjacent: 2-opt on the legs before them, or joining the heads of two routes, and their tails. */
    JOIN_REVERSED,
    /** Gives the route that begins with the stop the target's vehicle, and the other way round. Only a mixed fleet has it. */
    EXCHANGE_VEHICLES,
    /** Makes the stop a trip of its own, after the trip that ends with the target. Only a fleet with reloads has it. */
    ADD_TRIP
}
