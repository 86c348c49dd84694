package io.pplsd.engine.search.plus;

/**
 * Work that is done once.
 *
 * @param index a direction, or for a preparation its part
 */
record SetupTask(Kind kind, int index) {

    enum Kind {
        CONSTRUCTION,
        PREPARATION,
        SEEDING
    }
}
