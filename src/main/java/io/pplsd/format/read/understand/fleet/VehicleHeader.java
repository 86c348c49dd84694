package io.pplsd.format.read.understand.fleet;

import io.pplsd.format.read.understand.column.ColumnRole;
import io.pplsd.format.read.understand.column.ListColumn;
import io.pplsd.model.UnitOfLength;
import io.pplsd.model.UnitOfTime;
import io.pplsd.model.input.Word;
import io.pplsd.model.input.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The header of a column of a list of vehicles, and the role that it and the cells give to the column. */
final class VehicleHeader {
    private static final Pattern CURRENCY = Pattern.compile(
            "(?i)\\p{Sc}|(?<!\\p{L})(?:eur|euros?|usd|gbp|chf|cad|aud|inr|pln|sek|nok|dkk|czk)(?!\\p{L})");

    /** A break's plain number, or its clock time of less than three hours, is its length. */
    private static final Pattern LENGTH_OF_BREAK = Pattern.compile("0?[0-2]:\\d\\d(:\\d\\d)?|[^:]*");

    /** A break that is due after so many hours of work has no window. */
    private static final Pattern AFTER_WORK = Pattern.compile("(?i).*(after|every|nach|apr[eè]s|cada).*");

    /** What North American fleets call a vehicle's number. */
    private static final Pattern UNIT_NUMBER = Pattern.compile("(?i)(unit|unidad)[\\W_]*(id|no|nr|number)?\\W*");

    /** A rate for so much load over a distance, such as the tonne-kilometre. */
    private static final Pattern PER_LOAD_AND_LENGTH = Pattern.compile(
            "(?i).*(?:tkm|(?:per|pro|par|por|/)[\\W_]*(?:t|ton\\p{L}*|kg|pallet|passenger)[\\W_]*(?:km|kilomet|mi)).*");

    private static final Word[] OF_HOURS = {
        Word.SHIFT, Word.TIME, Word.WINDOW, Word.WORK, Word.AVAILABLE, Word.OPENING, Word.CLOSING
    };

    private static final Word[] OF_PLACES = {
        Word.DEPOT,
        Word.BASE,
        Word.PLACE,
        Word.START,
        Word.END,
        Word.FROM,
        Word.TO,
        Word.AXIS,
        Word.ADDRESS,
        Word.ID,
        Word.NAME,
        Word.PICKUP,
        Word.VEHICLE,
        Word.DRIVER
    };

    private static final Word[] OF_COUNTS = {
        Word.MAX, Word.ID, Word.COUNT, Word.DATE, Word.VEHICLE, Word.ROUTE, Word.AVAILABLE
    };

    private final ListColumn column;
    private final String text;
    private final Words words;

    /** Whether it is about the start of the vehicle's day, or the end. A vehicle departs first and arrives last, unlike at a stop. */
    private final boolean ofStart;

    private final boolean ofEnd;

    private final boolean ofTime;
    private final boolean ofLength;
    private final boolean ofGoods;

    VehicleHeader(ListColumn column) {
        this.column = column;
        text = column.fullHeader();
        words = Words.of(text);
        ofStart = !words.has(Word.ARRIVING)
                && (words.has(Word.FROM, Word.LEAVING)
                        ? !words.has(Word.CLOSING)
                        : words.has(Word.START, Word.OPENING) && !words.has(Word.TO, Word.END));
        ofEnd = !words.has(Word.FROM, Word.LEAVING)
                && (words.has(Word.END, Word.ARRIVING)
                        || (words.has(Word.TO, Word.CLOSING, Word.PICKUP) && !words.has(Word.OPENING)));
        ofTime = words.has(Word.TIME, Word.DURATION) || unitOfTime(text).isPresent();
        ofLength = words.has(Word.DISTANCE)
                || UnitOfLength.namedIn(text)
                        .filter(unit -> unit != UnitOfLength.M && !words.has(Word.VOLUME) && !LoadKind.isCubic(text))
                        .isPresent();
        ofGoods = words.has(Word.CARGO, Word.WEIGHT, Word.VOLUME, Word.PALLET, Word.SEAT)
                || LoadKind.of(text).size() != null;
    }

    /** The currency in a text, or an empty string. */
    static String currency(String text) {
        return CURRENCY.matcher(text)
                .results()
                .map(MatchResult::group)
                .findFirst()
                .orElse("");
    }

    /** The unit of time in a text, as in "per hour" and "EUR/min". */
    static Optional<UnitOfTime> unitOfTime(String text) {
        return Words.split(text).stream()
                .flatMap(word -> UnitOfTime.spelt(Word.HOURLY.is(word) ? "h" : word).stream())
                .findFirst();
    }

    /** A column with both ends of a shift has two roles. */
    List<ColumnRole> roles() {
        if ((words.has(Word.UNMODELLED) && !words.has(Word.RANGE))
                || PER_LOAD_AND_LENGTH.matcher(text).matches()) {
            return List.of();
        }
        if (UNIT_NUMBER.matcher(text).matches()) {
            boolean ofMeasure = column.hasRepeats() || column.mostly(Word.UNIT::is);
            return ofMeasure ? List.of() : List.of(ColumnRole.ID);
        }
        if (words.areOnly(Word.PROFILE, Word.VEHICLE, Word.ROUTE, Word.TYPE) && column.isText()) {
            return List.of(ColumnRole.PROFILE);
        }
        if (words.has(Word.BREAK)) {
            return rest().stream().toList();
        }
        if (words.has(OF_HOURS) && column.holdsSpans()) {
            return List.of(ColumnRole.EARLIEST, ColumnRole.LATEST);
        }
        return endOfShift().or(this::coordinate).or(this::figure).or(this::place).or(this::name).stream()
                .toList();
    }

    private Optional<ColumnRole> rest() {
        boolean isLength =
                !ofStart && !ofEnd && !column.holdsSpans() && column.mostly(LENGTH_OF_BREAK.asMatchPredicate());
        boolean afterWork = AFTER_WORK.matcher(text).matches() && (ofTime || !column.holdsClockTimes());
        return roleIf(
                !afterWork && (column.holdsSpans() || column.holdsTimes()),
                isLength ? ColumnRole.BREAK_TIME : ColumnRole.BREAK);
    }

    private Optional<ColumnRole> endOfShift() {
        return roleIf(
                (ofStart || ofEnd)
                        && !words.has(Word.COST, Word.MAX, Word.RELOAD)
                        && (column.holdsClockTimes() || (words.has(OF_HOURS) && column.holdsTimes())),
                ofStart ? ColumnRole.EARLIEST : ColumnRole.LATEST);
    }

    /** "Länge" and "Breite" are also a vehicle's length and width. */
    private Optional<ColumnRole> coordinate() {
        boolean degrees = words.has(Word.LATITUDE, Word.LONGITUDE)
                && (text.matches("(?i).*(lat|lon|lng).*") || column.looksLikeDegrees(360));
        return roleIf(degrees && words.has(Word.LATITUDE), ofEnd ? ColumnRole.END_LATITUDE : ColumnRole.LATITUDE)
                .or(() -> roleIf(degrees, ofEnd ? ColumnRole.END_LONGITUDE : ColumnRole.LONGITUDE))
                .or(() -> roleIf(words.areOnly(Word.X, OF_PLACES), ofEnd ? ColumnRole.END_LATITUDE : ColumnRole.X))
                .or(() -> roleIf(words.areOnly(Word.Y, OF_PLACES), ofEnd ? ColumnRole.END_LONGITUDE : ColumnRole.Y));
    }

    /** The first word that says what a figure measures decides, even if the others then give it no role. */
    private Optional<ColumnRole> figure() {
        boolean ofWork = words.has(Word.WORK, Word.SHIFT);
        if (!column.holdsAmounts() && !((ofTime || ofWork) && column.holdsTimes())) {
            return roleIf(words.areOnly(Word.AVAILABLE, Word.VEHICLE) && column.holdsFlags(), ColumnRole.COUNT);
        }
        if (words.has(Word.CARBON)) {
            boolean perOther = !ofLength && text.matches("(?i).*(/|(?<!\\p{L})p(er|ro|ar|or)(?!\\p{L})).*");
            return roleIf(
                    !ofTime
                            && !perOther
                            && !words.has(Word.MAX, Word.TOTAL, Word.COST, Word.TYPE, Word.DATE, Word.FUEL),
                    ColumnRole.CO2_PER_KM);
        }
        if (words.has(Word.COST) || words.areOnly(Word.FIXED) || !currency(text).isEmpty()) {
            return cost();
        }
        if (words.has(Word.SPEED) || (ofLength && ofTime && !words.has(Word.MAX, Word.RANGE))) {
            return roleIf(!words.has(Word.MAX, Word.BOUND), ColumnRole.SPEED);
        }
        if (words.has(Word.RANGE) || ofLength) {
            return roleIf(words.has(Word.RANGE, Word.MAX), ColumnRole.MAX_DISTANCE);
        }
        if (ofTime || ofWork) {
            boolean ofDriving = words.has(Word.UNRELATED) && !words.has(Word.SHIFT);
            boolean isLimit = words.has(Word.MAX)
                    || (ofTime && (ofWork || words.has(Word.AVAILABLE)))
                    || (ofWork && text.matches("(?i).*length.*"));
            return roleIf(words.has(Word.RELOAD), ColumnRole.RELOAD_TIME)
                    .or(() -> roleIf(
                            isLimit && !ofDriving && !words.has(Word.SERVICE, Word.ID), ColumnRole.MAX_WORKTIME));
        }
        return count().or(this::capacity);
    }

    private Optional<ColumnRole> cost() {
        if ((ofGoods && !words.has(Word.DISTANCE))
                || words.has(Word.MAX, Word.ID, Word.TRIP, Word.PLACE, Word.ORDER, Word.DELIVERY, Word.TOTAL)
                || (words.has(Word.FUEL) && !ofLength)) {
            return Optional.empty();
        }
        return roleIf(ofLength || (words.has(Word.VARIABLE) && !ofTime), ColumnRole.COST_PER_KM)
                .or(() -> roleIf(ofTime, ColumnRole.COST_PER_HOUR))
                .or(() -> roleIf(words.has(Word.FIXED, Word.DATE) || !words.hasUnknown(), ColumnRole.FIXED_COST));
    }

    /** "Vehicle number" is an id, and "Number of vehicles" a count. */
    private Optional<ColumnRole> count() {
        boolean plural = column.header().matches("(?i).*(s|fahrzeuge|voertuigen|veicoli)");
        boolean ofVehicles = words.areOnly(Word.COUNT, OF_COUNTS)
                || words.areOnly(Word.AVAILABLE, OF_COUNTS)
                || (column.index() > 0
                        && (plural
                                ? words.areOnly(Word.VEHICLE, OF_COUNTS)
                                : column.header().equalsIgnoreCase("number") && !column.isIndex()));
        return roleIf(
                        words.areOnly(Word.TRIP, OF_COUNTS)
                                && (plural || words.has(Word.COUNT) || !words.has(Word.ID, Word.DEMAND)),
                        ColumnRole.TRIPS)
                .or(() -> roleIf(
                        words.has(Word.MAX)
                                && Stream.of(Word.PLACE, Word.ORDER, Word.DELIVERY, Word.ITEM)
                                        .anyMatch(word -> words.areOnly(word, OF_COUNTS)),
                        ColumnRole.MAX_STOPS))
                .or(() -> roleIf(ofVehicles && !(words.has(Word.MAX) && ofGoods), ColumnRole.COUNT));
    }

    /** "Weight" alone is a capacity, but "Vehicle weight" and "Minimum load" are not. */
    private Optional<ColumnRole> capacity() {
        boolean ofLoad = (ofGoods || words.has(Word.DEMAND))
                && !words.hasUnknown()
                && (words.has(Word.MAX) || !words.has(Word.VEHICLE, Word.BOUND));
        return roleIf((words.has(Word.CAPACITY) || ofLoad) && !words.has(Word.FUEL), ColumnRole.CAPACITY);
    }

    private Optional<ColumnRole> place() {
        boolean isPlace = Stream.of(Word.DEPOT, Word.BASE, Word.PLACE, Word.START, Word.END, Word.FROM, Word.TO)
                        .anyMatch(word -> words.areOnly(word, OF_PLACES))
                && !words.areOnly(Word.VEHICLE, Word.ID, Word.NAME)
                && !(column.holdsFlags() && column.isText());
        return roleIf(isPlace && ofEnd, ColumnRole.END)
                .or(() -> roleIf(
                        isPlace
                                && (ofStart
                                        || words.has(Word.DEPOT, Word.BASE)
                                        || text.matches("(?i)location.*|standort")),
                        ColumnRole.START));
    }

    private Optional<ColumnRole> name() {
        Word[] ofNames = {Word.VEHICLE, Word.DRIVER, Word.NAME};
        return roleIf(words.has(Word.SKILL), ColumnRole.SKILLS)
                .or(() -> roleIf(words.areOnly(Word.TYPE, Word.VEHICLE, Word.ID, Word.NAME), ColumnRole.TYPE))
                .or(() -> roleIf(words.areOnly(Word.ID, Word.VEHICLE, Word.DRIVER), ColumnRole.ID))
                .or(() -> roleIf(
                        Arrays.stream(ofNames).anyMatch(word -> words.areOnly(word, ofNames))
                                || (column.index() == 0
                                        && column.isText()
                                        && !words.has(Word.PLACE, Word.ORDER, Word.ITEM)),
                        ColumnRole.LABEL));
    }

    private static Optional<ColumnRole> roleIf(boolean condition, ColumnRole role) {
        return condition ? Optional.of(role) : Optional.empty();
    }
}
