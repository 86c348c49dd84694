package io.pplsd.format.read.understand.fleet;

import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.understand.column.ColumnRole;
import io.pplsd.format.read.understand.column.ColumnRoles;
import io.pplsd.format.read.understand.column.ListColumn;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.Word;
import io.pplsd.model.input.Words;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What one list's headers, cells and title say about its kind, without regard to the upload's other lists. */
public final class ListSigns {
    /** How surely a list is a drivers' sheet, the least sure first. */
    enum Plan {
        NONE,
        /** It has a vehicle for each stop, and nothing that a stop asks for. */
        BY_COLUMNS,
        BY_TITLE,
        /** It says when the vehicles leave each stop, which no window does. */
        BY_DEPARTURES,
        /** This program wrote it. */
        OWN
    }

    private static final ColumnRole[] VEHICLE_FIGURES = {
        ColumnRole.COST_PER_KM,
        ColumnRole.COST_PER_HOUR,
        ColumnRole.CO2_PER_KM,
        ColumnRole.MAX_DISTANCE,
        ColumnRole.MAX_WORKTIME,
        ColumnRole.MAX_STOPS,
        ColumnRole.TRIPS
    };

    private final ColumnRoles roles;
    private final Words title;
    private final VehicleColumns vehicles;
    private final PlanColumns plan;

    public ListSigns(ColumnRoles roles, ReadContext context) {
        this.roles = roles;
        title = context.title();
        vehicles = new VehicleColumns(roles);
        plan = new PlanColumns(roles);
    }

    /** Whether it is surely of vehicles or a plan, even if it has a matrix's shape. */
    public boolean surelyStandsBesideStops() {
        return isOfVehicles() || plan().compareTo(Plan.BY_DEPARTURES) >= 0;
    }

    /** Whether it could be of vehicles or depots, or a plan. */
    public boolean mayStandBesideStops() {
        return surelyStandsBesideStops()
                || (!hasRoads()
                        && !has(column -> column.words().areOnly(Word.ITEM))
                        && (mayBeOfVehicles() || plan.isComplete() || isOfDepots()));
    }

    /** Whether it has a figure that only a vehicle has, and nothing that only a stop has. */
    boolean isOfVehicles() {
        boolean figures = vehicles.hasAny(VEHICLE_FIGURES)
                || vehicles.all(ColumnRole.CAPACITY).stream()
                        .anyMatch(
                                column -> isNamedAsVehicles() || column.words().has(Word.CAPACITY, Word.MAX))
                || vehicles.all(ColumnRole.EARLIEST).stream()
                        .anyMatch(column -> column.words().has(Word.SHIFT));
        if (!figures || plan.own || hasDemandColumn()) {
            return false;
        }
        if (isNamedAsVehicles()) {
            return stopName()
                    .filter(column -> column.index() == 0 || !hasVehicleNames())
                    .isEmpty();
        }
        boolean startsAtPoint = vehicles.all(ColumnRole.LATITUDE).stream()
                .anyMatch(column -> column.words().has(Word.START, Word.BASE, Word.DEPOT));
        boolean hasRowNames =
                !vehicles.naming().isEmpty() || !has(column -> column.words().hasUnknown());
        return stopName().isEmpty()
                && hasRowNames
                && !hasRoads()
                && !isOfDepots()
                && (startsAtPoint || !roles.hasCoordinates());
    }

    /** Whether its rows are named as vehicles, though it may have no figure of theirs. */
    boolean mayBeOfVehicles() {
        return isNamedAsVehicles()
                && !vehicles.naming().isEmpty()
                && stopName().isEmpty()
                && !plan.own
                && !hasDemandColumn();
    }

    boolean hasSpeeds() {
        return vehicles.hasAny(ColumnRole.SPEED);
    }

    /** Whether its title, or the header of its names, says that it lists depots. */
    boolean isOfDepots() {
        if (roles.columns().isEmpty()) {
            return false;
        }
        ListColumn first = roles.columns().get(0);
        boolean named = first.words().areOnly(Word.DEPOT, Word.ID, Word.NAME)
                && !first.hasRepeats()
                && (first.isText() || first.words().has(Word.ID) || roles.hasCoordinates());
        return (named || title.areOnly(Word.DEPOT, Word.MAIN, Word.AXIS, Word.PLACE))
                && has(ListColumn::isKnown)
                && !hasDemands()
                && !hasVehicleNames();
    }

    Plan plan() {
        if (!plan.isComplete() || (!plan.own && title.has(Word.ORDER, Word.PLACE) && !title.has(Word.PLAN))) {
            return Plan.NONE;
        }
        if (plan.own || plan.hasDepartures()) {
            return plan.own ? Plan.OWN : Plan.BY_DEPARTURES;
        }
        boolean asksForSomething = roles.has(ColumnRole.DEMAND)
                || (roles.hasFleetColumns() && plan.begin.isEmpty())
                || (roles.hasCoordinates() && plan.sequence.isEmpty());
        if (mayBeOfVehicles() && plan.headed("label").isEmpty()) {
            return Plan.NONE;
        }
        return title.has(Word.PLAN, Word.ROUTE, Word.DRIVER, Word.USUAL)
                ? Plan.BY_TITLE
                : asksForSomething ? Plan.NONE : Plan.BY_COLUMNS;
    }

    /** Whether some row has goods. */
    boolean hasDemands() {
        return has(column -> (roles.candidates(ColumnRole.DEMAND).contains(column)
                        || (column.words().areOnly(Word.CARGO, Word.TOTAL) && column.holdsAmounts()))
                && column.filled().anyMatch(text -> text.matches(".*[1-9].*")));
    }

    /** The keys of its first column of text, in order. */
    List<String> names() {
        return roles.columns().stream()
                .filter(ListColumn::isText)
                .limit(1)
                .flatMap(ListColumn::filled)
                .map(Names::key)
                .sorted()
                .toList();
    }

    private boolean isNamedAsVehicles() {
        return hasVehicleNames()
                || (title.has(Word.VEHICLE) && !title.has(Word.PLACE, Word.ORDER, Word.DEPOT, Word.PLAN, Word.ROUTE));
    }

    /** Whether a column near the left has a vehicle's or a driver's name for each row, or else its type. */
    private boolean hasVehicleNames() {
        return vehicles.naming().stream()
                .anyMatch(column -> column.words().has(Word.VEHICLE, Word.DRIVER)
                        && !column.holdsClockTimes()
                        && (column.index() == 0
                                || (column.isText() && (column.index() == 1 || !roles.hasCoordinates())))
                        && (!column.hasRepeats()
                                || column.words().has(Word.TYPE)
                                || vehicles.hasAny(ColumnRole.CAPACITY)));
    }

    /** Among vehicles, "Quantity" is their count and "Load" their capacity. */
    private boolean hasDemandColumn() {
        return roles.candidates(ColumnRole.DEMAND).stream()
                .anyMatch(column -> !isNamedAsVehicles()
                        || column.header().matches("(?i).*demand.*")
                        || (!column.words().has(Word.BOUND)
                                && Stream.of(ColumnRole.COUNT, ColumnRole.CAPACITY, ColumnRole.TRIPS)
                                        .noneMatch(role -> vehicles.all(role).contains(column))));
    }

    /** A column that names a stop, an order or an item, and is not a vehicle's start or end. */
    private Optional<ListColumn> stopName() {
        return roles.columns().stream()
                .filter(column -> !vehicles.hasRole(column)
                        && Stream.of(Word.PLACE, Word.ORDER, Word.ITEM)
                                .anyMatch(word -> column.words().areOnly(word, Word.ID, Word.NAME)))
                .findFirst();
    }

    private boolean hasRoads() {
        return roles.has(ColumnRole.FROM, ColumnRole.TO)
                && !roles.candidates(ColumnRole.FROM).get(0).holdsClockTimes()
                && !(vehicles.naming().stream().anyMatch(column -> column.index() == 0 && !column.hasRepeats())
                        && (isNamedAsVehicles()
                                || roles.candidates(ColumnRole.FROM)
                                        .get(0)
                                        .words()
                                        .has(Word.DEPOT)));
    }

    private boolean has(Predicate<ListColumn> column) {
        return roles.columns().stream().anyMatch(column);
    }
}
