package io.pplsd.model.input;

/** The kinds of refused input. A constant's name is its error's code in the API, so it cannot change. */
public enum Fault {
    /** The file is of a kind that is not read. */
    UNKNOWN_FORMAT,
    /** The file breaks its format's syntax, or is cut short. */
    BAD_SYNTAX,
    /** Rows, columns or lists do not have the sizes that they must. */
    BAD_SHAPE,
    BAD_VALUE,
    MISSING_VALUE,
    REPEATED_VALUE,
    /** A field, column, sheet, place or cost is referred to that is not there. */
    UNKNOWN_NAME,
    /** The input has two readings, and neither is likelier. */
    AMBIGUOUS,
    /** It is not clear what a list's columns mean. */
    UNKNOWN_COLUMNS,
    /** A field or a rule is given that the problem does not have. */
    NOT_SUPPORTED,
    FILES_DISAGREE,
    NO_COSTS,
    NO_OBJECTIVE,
    NO_LIMIT,
    NO_TRAVEL_TIME,
    INFEASIBLE,
    PAST_LIMIT
}
