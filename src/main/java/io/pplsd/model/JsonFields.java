package io.pplsd.model;

/** The names of the JSON fields in which readers pass on what they know of stops, vehicles and items, whatever the file's format. */
public final class JsonFields {

    public static final String OBJECTIVES = "objectives";
    public static final String CONSTRAINTS = "constraints";
    public static final String UNIT = "unit";
    public static final String VALUES = "values";
    public static final String FLEET = "fleet";
    public static final String DEMANDS = "demands";
    public static final String SERVICE_TIMES = "serviceTimes";
    public static final String TIME_WINDOWS = "timeWindows";
    public static final String PRIZES = "prizes";
    public static final String TRAVEL_TIME = "travelTime";
    public static final String TIME_UNIT = "timeUnit";

    private JsonFields() {}
}
