package io.pplsd.model;

import io.pplsd.engine.problem.Sense;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.UploadField;
import io.pplsd.model.road.RoadProfile;
import java.math.BigDecimal;
import java.util.List;

/** The upload fields that readers and problems, or several problems, interpret. */
public final class SharedFields {

    public static final UploadField<List<String>> OBJECTIVE_NAMES = UploadField.list(
            "objectiveNames",
            "A comma list with a name for each objective, or for each cost of a fleet.",
            Names::check);

    public static final UploadField<Boolean> CLOSED =
            UploadField.flag("closed", "False for routes that do not return.").withDefault(true);

    public static final UploadField<BigDecimal> CAPACITY =
            UploadField.positive("capacity", "The most demand that one vehicle can serve.");
    public static final UploadField<String> DEPOT = UploadField.text(
            "depot",
            "Where a fleet's routes begin: an index from 0, or else a label, or `LATITUDE,LONGITUDE` or `X,Y` of a place that is in no file.");

    public static final UploadField<String> SHIFT = UploadField.text("shift", "The depot's hours, as `8:00-17:00`.");

    public static final UploadField<String> BREAK = UploadField.text(
            "break",
            "A break for each vehicle that has none: its minutes and the window in which it begins, as `30@12:00-13:30`. Several are separated by commas.");

    public static final UploadField<String> MAX_WORKTIME = UploadField.text(
            "maxWorktime", "The longest day of each vehicle that has no such limit, as minutes or `h:mm`.");

    public static final UploadField<String> NOW =
            UploadField.text("now", "A time of day. The instance is then the rest of the earlier plan's day.");

    public static final UploadField<List<String>> UNAVAILABLE =
            UploadField.repeated("unavailable", "A vehicle that has dropped out.", (text, location) -> text);

    public static final UploadField<Boolean> OPTIONAL = UploadField.flag(
                    "optional", "True lets a fleet leave out any stop. One without a prize gets the prize 1.")
            .withDefault(false);

    public static final UploadField<UnitOfLength> DISTANCE_UNIT =
            UploadField.choice("distanceUnit", "The unit of a fleet's matrix of distances.", UnitOfLength.values());

    public static final UploadField<String> TRAVEL_TIME = UploadField.text(
            "travelTime", "The cost that is a fleet's travel time. By default `minutes`, or else `duration`.");

    public static final UploadField<UnitOfTime> TIME_UNIT = UploadField.choice(
            "timeUnit",
            "The travel time's unit. By default seconds for a routing service's reply, and otherwise minutes.",
            UnitOfTime.values());

    public static final UploadField<BigDecimal> SPEED =
            UploadField.positive("speed", "Kilometres an hour. It gives stops on the globe a further cost, `minutes`.");

    public static final UploadField<RoadProfile> ROADS = UploadField.choice(
            "roads",
            "It gives places on the globe the costs `distance` and `minutes` along the map's roads.",
            RoadProfile.values());

    public static final UploadField<List<Sense>> SENSES = UploadField.list(
            "senses",
            "A comma list of `min` and `max`, one for each objective.",
            (text, location) -> Names.choose(Sense.values(), text, location));

    public static final UploadField<List<ColumnLimit>> LIMIT = UploadField.repeated(
            "limit",
            "`HEADER<=NUMBER`, `HEADER>=NUMBER` or `HEADER=NUMBER`, on a column's sum over the chosen items. `count` is their number.",
            ColumnLimit::parse);

    private SharedFields() {}
}
