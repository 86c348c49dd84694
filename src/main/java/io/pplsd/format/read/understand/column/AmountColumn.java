package io.pplsd.format.read.understand.column;

import static io.pplsd.model.input.Fault.BAD_VALUE;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.pplsd.format.read.decode.Cell;
import io.pplsd.format.read.decode.NumberParser;
import io.pplsd.format.read.decode.SheetLine;
import io.pplsd.model.input.InputException;
import io.pplsd.model.input.Located;
import io.pplsd.model.input.Message;
import io.pplsd.model.input.Word;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a column of amounts as spreadsheets show them: "€ 1,200", "(350)", "12%", "40 kg" or "yes". A per cent sign is dropped, so 12% is 12. */
public final class AmountColumn {

    private static final String CURRENCY =
            "(?:[A-Z]{1,2})?\\p{Sc}|(?<!\\p{L})(?:EUR|USD|GBP|CHF|JPY|CAD|AUD|INR|PLN|SEK|NOK|DKK|CZK|zł|Kč|kr\\.?)(?!\\p{L})";
    private static final Pattern CURRENCY_SIGN = Pattern.compile(CURRENCY);
    private static final Pattern SIGN =
            Pattern.compile("%|" + CURRENCY + "|(?<=[\\d\\h])(?:kg|t|lbs?|l|m[3³]|pcs|km(?:/h)?|mi|[kM]Wh)$");
    private static final Pattern IN_BRACKETS = Pattern.compile("\\((.+)\\)");
    private static final Pattern SPACED_MINUS = Pattern.compile("^([-−])\\h+");

    private final ListColumn column;
    private final ListTable table;
    private final NumberParser style;

    /** @param others the list's columns of amounts, which may show the decimal mark */
    public AmountColumn(ListColumn column, List<ListColumn> others, ListTable table) {
        this.column = column;
        this.table = table;
        style = table.numbers(column, others);
    }

    /** With every other column of amounts to show the decimal mark. */
    public AmountColumn(ListColumn column, ListTable table) {
        this(
                column,
                table.roles().columns().stream()
                        .filter(other -> other.holdsAmounts() && !other.mayIdentify())
                        .toList(),
                table);
    }

    /** The first currency or unit in a column's cells, or an empty string. */
    public static String firstSign(ListColumn column, ListTable table) {
        return table.rows().stream()
                .map(row -> sign(row, column))
                .filter(sign -> !sign.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** A cell's number, without its currency or unit, and with a minus for an accountant's brackets. */
    static String plain(String text) {
        if (Cell.parseNumber(text, '.') != Cell.TEXT) {
            return text;
        }
        String bare = SheetLine.trim(SIGN.matcher(text).replaceFirst(""));
        Matcher brackets = IN_BRACKETS.matcher(bare);
        return brackets.matches()
                ? "-" + SheetLine.trim(brackets.group(1))
                : SPACED_MINUS.matcher(bare).replaceFirst("$1");
    }

    static boolean hasCurrency(String text) {
        return CURRENCY_SIGN.matcher(text).find();
    }

    public boolean hasDecimalComma() {
        return style.hasDecimalComma();
    }

    /** A row's amount, or null if its cell is empty or holds none. */
    public @Nullable BigDecimal parse(SheetLine row) {
        String plain = plain(row.text(column.index()));
        long cell = style.cell(plain, row.typed().get(column.index()));
        if (Cell.isNumber(cell)) {
            return Cell.decimal(cell).movePointRight("%".equals(row.units().get(column.index())) ? 2 : 0);
        }
        boolean isWord = plain.chars().allMatch(Character::isLetter);
        return isWord && Word.YES.is(plain)
                ? BigDecimal.ONE
                : (isWord && Word.NO.is(plain)) || plain.equals("-") || plain.equals("–") ? BigDecimal.ZERO : null;
    }

    /** A stop's amount, which may be left out. */
    public @Nullable Located<BigDecimal> optional(SheetLine row) {
        if (table.isEmpty(row, column)) {
            return null;
        }
        BigDecimal amount = parse(row);
        if (amount == null || (amount.signum() < 0 && !table.isCertain(column))) {
            table.reject(notANumber(row), row, column);
            return null;
        }
        return new Located<>(amount, table.location(row, column));
    }

    /** An item's amount, which is 0 if its cell is empty. */
    public Located<BigDecimal> required(SheetLine row) {
        BigDecimal amount = parse(row);
        if (amount == null && !row.text(column.index()).isEmpty()) {
            throw notANumber(row);
        }
        if (amount == null) {
            Message what = Message.of("empty under {column}, and taken as 0, in these rows", column.title());
            table.context().count("empty-cells", table.location(row, column), row.firstText(), "cell", what, "");
        }
        return new Located<>(requireNonNullElse(amount, BigDecimal.ZERO), table.location(row, column));
    }

    /** The currency, unit or per cent sign of the cells, which must agree, or an empty string. */
    public String sign() {
        List<SheetLine> amounts =
                table.rows().stream().filter(row -> parse(row) != null).toList();
        String sign = amounts.stream()
                .map(row -> sign(row, column))
                .filter(own -> !own.isEmpty())
                .findFirst()
                .orElse("");
        for (SheetLine row : amounts) {
            String own = sign(row, column);
            if (!own.equals(sign)
                    && (!own.isEmpty()
                            || (sign.equals("%") && requireNonNull(parse(row)).signum() != 0))) {
                InputException mixed = own.isEmpty()
                        ? table.location(row, column)
                                .invalid(
                                        BAD_VALUE,
                                        "the cell has no per cent sign, but others under {column} have. Write them all alike.",
                                        column.title())
                        : table.location(row, column)
                                .invalid(
                                        BAD_VALUE,
                                        "{column} has amounts in both {=first} and {=second}. Write them in one unit.",
                                        column.title(),
                                        sign,
                                        own);
                // A workbook's format may be a slip, since its numbers are the same whatever it shows.
                if (!row.units().containsKey(column.index()) || sign.equals("%") || own.equals("%")) {
                    throw mixed;
                }
                table.context()
                        .warn(
                                "mixed-units",
                                mixed.location(),
                                "{error} They were taken as they stand.",
                                mixed.reason());
                break;
            }
        }
        return sign;
    }

    private static String sign(SheetLine row, ListColumn column) {
        Matcher found = SIGN.matcher(row.text(column.index()));
        return row.units().getOrDefault(column.index(), found.find() ? found.group() : "");
    }

    private InputException notANumber(SheetLine row) {
        String text = row.text(column.index());
        return style.explain(
                table.location(row, column)
                        .invalid(
                                BAD_VALUE,
                                "{text} under {column} is not a number. Write it in full, with at most a currency or per cent sign.",
                                text,
                                column.title()),
                plain(text));
    }
}
