package io.pplsd.format.read.understand.column;

import io.pplsd.model.UnitOfTime;
import io.pplsd.model.input.Word;
import io.pplsd.model.input.Words;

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
    /** A column that is not to be used, whatever its header. Several may have this role. */
    IGNORE;

    /** How well a header fits a role, the worst first. */
    enum Fit {
        NONE,
        /** It has the role's word, and others that could change its meaning. */
        LOOSE,
        FULL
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
            case LABEL, ID, IGNORE -> Fit.NONE;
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
