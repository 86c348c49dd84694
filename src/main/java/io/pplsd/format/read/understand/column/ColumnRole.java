package io.pplsd.format.read.understand.column;

import static io.pplsd.model.input.Fault.BAD_VALUE;

import io.pplsd.model.UnitOfTime;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.Word;
import io.pplsd.model.input.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** What a list's column can mean, and the words that say so. The upload field {@code column} names these. */
public enum ColumnRole {
    LABEL,
    ID,
    TYPE,
    LATITUDE,
    LONGITUDE,
    X,
    Y,
    FROM,
    TO,
    DEMAND,
    SERVICE,
    EARLIEST,
    LATEST,
    PRIZE,
    PLACE,
    PICKUP,
    SKILLS,
    VEHICLE,
    USUAL,
    FROM_LATITUDE,
    FROM_LONGITUDE,
    BEGIN,
    DEPARTURE,
    // From here on, up to the last, they are the roles that only a list of vehicles has.
    COUNT,
    CAPACITY,
    START,
    END,
    END_LATITUDE,
    END_LONGITUDE,
    MAX_DISTANCE,
    MAX_WORKTIME,
    MAX_STOPS,
    TRIPS,
    RELOAD_TIME,
    SPEED,
    PROFILE,
    BREAK,
    BREAK_TIME,
    FIXED_COST,
    COST_PER_KM,
    COST_PER_HOUR,
    CO2_PER_KM,
    /** A column that is not to be used, whatever its header. Several may have this role. */
    IGNORE;

    /** How well a header fits a role, the worst first. */
    enum Fit {
        NONE,
        /** It has the role's word, and others that could change its meaning. */
        LOOSE,
        FULL
    }

    /** Its name in the API, as in {@code costPerKm}. */
    public String id() {
        return Pattern.compile("-(.)")
                .matcher(Names.of(this))
                .replaceAll(next -> next.group(1).toUpperCase(Locale.ROOT));
    }

    static ColumnRole parse(String text, Location location) {
        List<String> ids = Arrays.stream(values()).map(ColumnRole::id).toList();
        int index = Names.indexOf(text, ids);
        if (index < 0) {
            throw location.malformed(
                    BAD_VALUE, "{text} is unknown. Choose from: {=choices}.", text, String.join(", ", ids));
        }
        return values()[index];
    }

    public boolean isOfVehicles() {
        return compareTo(COUNT) >= 0 && this != IGNORE;
    }

    Fit fit(Words header) {
        return switch (this) {
            case LATITUDE -> grade(header.areOnly(Word.LATITUDE, Word.AXIS), header.has(Word.LATITUDE));
            case LONGITUDE -> grade(header.areOnly(Word.LONGITUDE, Word.AXIS), header.has(Word.LONGITUDE));
            case X ->
                grade(header.areOnly(Word.X, Word.AXIS), header.areOnly(Word.X, Word.AXIS, Word.PLACE, Word.DELIVERY));
            case Y ->
                grade(header.areOnly(Word.Y, Word.AXIS), header.areOnly(Word.Y, Word.AXIS, Word.PLACE, Word.DELIVERY));
            case FROM, TO ->
                grade(
                        header.areOnly(this == FROM ? Word.FROM : Word.TO, Word.NAME, Word.PLACE, Word.ID, Word.ADDRESS)
                                && header.unit().isEmpty(),
                        false);
            case TYPE -> grade(header.areOnly(Word.TYPE, Word.PLACE, Word.ORDER), header.has(Word.TYPE));
            case DEMAND ->
                grade(
                        header.areOnly(Word.DEMAND, Word.CARGO, Word.DELIVERY, Word.ORDER, Word.PLACE, Word.TOTAL)
                                && !header.has(Word.TIME)
                                && UnitOfTime.spelt(header.unit()).isEmpty(),
                        false);
            case PRIZE -> grade(header.areOnly(Word.PRIZE, Word.PLACE, Word.ORDER), false);
            case SERVICE -> service(header);
            case EARLIEST ->
                header.has(Word.CLOSING, Word.END) ? Fit.NONE : endOfWindow(header, Word.OPENING, Word.START);
            case LATEST ->
                header.has(Word.CLOSING, Word.END) || !header.has(Word.OPENING, Word.START)
                        ? endOfWindow(header, Word.CLOSING, Word.END)
                        : Fit.NONE;
            default -> Fit.NONE;
        };
    }

    private static Fit service(Words header) {
        if (header.has(Word.START, Word.END, Word.WINDOW, Word.OPENING, Word.CLOSING, Word.UNRELATED)) {
            return Fit.NONE;
        }
        boolean isTime = header.has(Word.TIME, Word.DURATION)
                || UnitOfTime.spelt(header.unit()).isPresent();
        Word[] known = {Word.TIME, Word.DURATION, Word.PLACE, Word.DELIVERY, Word.ORDER};
        return grade(
                header.areOnly(Word.SERVICE, known)
                        || (isTime
                                && header.unit().length() != 1
                                && header.areOnly(Word.PLACE, Word.TIME, Word.DURATION)),
                (isTime && header.has(Word.SERVICE)) || header.areOnly(Word.DURATION, known));
    }

    /** A header with the word for a window and none for an end fits both ends. */
    private static Fit endOfWindow(Words header, Word own, Word end) {
        boolean fits = header.has(own, Word.WINDOW)
                || (header.has(end) && header.has(Word.TIME, Word.DELIVERY, Word.SERVICE, Word.OPENING));
        Word[] known = {
            Word.WINDOW,
            Word.TIME,
            Word.DELIVERY,
            Word.SERVICE,
            Word.OPENING,
            Word.START,
            Word.PLACE,
            Word.ORDER,
            Word.DATE,
            own,
            end
        };
        return header.has(Word.UNRELATED)
                ? Fit.NONE
                : grade(
                        fits && header.areOnly(header.has(own) ? own : header.has(end) ? end : Word.WINDOW, known),
                        fits);
    }

    private static Fit grade(boolean full, boolean loose) {
        return full ? Fit.FULL : loose ? Fit.LOOSE : Fit.NONE;
    }
}
