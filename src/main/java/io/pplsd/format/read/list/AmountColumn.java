package io.pplsd.format.read.list;

import static java.util.Objects.requireNonNullElse;

import io.pplsd.format.read.Cell;
import io.pplsd.format.read.NumberParser;
import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.SheetLine;
import io.pplsd.model.input.JsonValue;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a column of amounts as spreadsheets show them: "€ 1,200", "(350)", "12%" or "yes". A per cent sign is dropped, so 12% is 12. */
final class AmountColumn {

    private static final Pattern SIGN = Pattern.compile(
            "%|(?:[A-Z]{1,2})?\\p{Sc}|(?<!\\p{L})(?:EUR|USD|GBP|CHF|JPY|CAD|AUD|INR|PLN|SEK|NOK|DKK|CZK|zł|Kč|kr\\.?)(?!\\p{L})");
    private static final Pattern IN_BRACKETS = Pattern.compile("\\((.+)\\)");
    private static final Map<String, BigDecimal> WORDS = Map.of(
            "true",
            BigDecimal.ONE,
            "yes",
            BigDecimal.ONE,
            "x",
            BigDecimal.ONE,
            "false",
            BigDecimal.ZERO,
            "no",
            BigDecimal.ZERO,
            "-",
            BigDecimal.ZERO,
            "–",
            BigDecimal.ZERO);

    /** The approximate heap size of a cell with its location. */
    private static final int CELL_BYTES = 150;

    final ListColumn column;
    final List<JsonValue> cells = new ArrayList<>();

    private final NumberParser style;
    private final ReadContext context;

    /** The currency or per cent sign of the first cell that has one. */
    private String sign = "";

    private @Nullable Location firstEmpty;
    private @Nullable Location firstWithoutSign;

    AmountColumn(ListColumn column, NumberParser style, ReadContext context) {
        this.column = column;
        this.style = style;
        this.context = context;
    }

    /** A cell's number, without its sign of a currency or per cent, and with a minus for an accountant's brackets. */
    static String plain(String text) {
        String bare = SheetLine.trim(SIGN.matcher(text).replaceFirst(""));
        Matcher brackets = IN_BRACKETS.matcher(bare);
        return brackets.matches() ? "-" + SheetLine.trim(brackets.group(1)) : bare.replaceFirst("^([-−])\\h+", "$1");
    }

    /** The currency or per cent sign of its cells, or an empty string. */
    String sign() {
        return sign;
    }

    boolean isPercent() {
        return sign.equals("%");
    }

    void add(SheetLine line) {
        Location location = line.location(context.location(), column.index());
        context.heap().reserve(CELL_BYTES, location);
        String text = line.text(column.index());
        boolean storedAsFraction = line.percents().get(column.index());
        BigDecimal amount = amount(line);
        firstEmpty = firstEmpty == null && text.isEmpty() ? location : firstEmpty;
        Matcher found = SIGN.matcher(text);
        String own = storedAsFraction ? "%" : found.find() ? found.group() : "";
        if (!own.isEmpty() && !sign.isEmpty() && !own.equals(sign)) {
            throw location.invalid(Names.quote(column.title()) + " has amounts in both " + sign + " and " + own
                    + ". Write them in one unit.");
        }
        sign = own.isEmpty() ? sign : own;
        firstWithoutSign =
                firstWithoutSign == null && own.isEmpty() && amount.signum() != 0 ? location : firstWithoutSign;
        if (isPercent() && firstWithoutSign != null) {
            throw firstWithoutSign.invalid("the cell has no per cent sign, but others under "
                    + Names.quote(column.title()) + " have. Write them all alike.");
        }
        cells.add(new JsonValue(location, amount));
    }

    void warnOfEmptyCells() {
        if (firstEmpty != null) {
            context.warn(
                    "empty-cells",
                    firstEmpty,
                    "this and any other empty cell under " + Names.quote(column.title()) + " were taken as 0.");
        }
    }

    BigDecimal amount(SheetLine line) {
        Location location = line.location(context.location(), column.index());
        String text = line.text(column.index());
        String plain = plain(text);
        BigDecimal word = WORDS.get(plain.toLowerCase(Locale.ROOT));
        if (word != null || text.isEmpty()) {

            return requireNonNullElse(word, BigDecimal.ZERO);
        }
        boolean typed = line.typed().get(column.index());
        style.detect(typed ? List.of() : List.of(plain), location);
        long cell = style.cell(plain, typed);
        if (!Cell.isNumber(cell)) {
            throw location.invalid(Names.quote(text) + " under " + Names.quote(column.title())
                    + " is not a number. Write it in full, with at most a currency or per cent sign."
                    + style.hint(plain));
        }
        return Cell.decimal(cell).movePointRight(line.percents().get(column.index()) ? 2 : 0);
    }
}
