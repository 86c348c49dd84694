package io.pplsd.format.read;

import static io.pplsd.model.input.Fault.BAD_VALUE;

import io.pplsd.model.SharedFields;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.UploadField;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The upload fields that several formats share. */
public final class ReadFields {

    private static final Reading.Kind[] LIST_KINDS = Arrays.stream(Reading.Kind.values())
            .filter(kind -> kind != Reading.Kind.UNKNOWN)
            .toArray(Reading.Kind[]::new);

    public static final UploadField<List<Map.Entry<Reading.Kind, String>>> LIST = UploadField.pairs(
            "list",
            "KIND=NAME",
            " says what a file or a sheet is, where that is not detected. The kinds are `stops`, `places`, `depots`, `vehicles`, `plan`, `roads`, `items` and `matrix`.",
            (text, location) -> Names.choose(LIST_KINDS, text, location));

    public static final UploadField<String> SHEET = UploadField.text(
            "sheet",
            "A comma list of a workbook's sheets, by name or by number from 1, or one problem of a file that holds several.");

    public static final UploadField<Header> HEADER = UploadField.choice(
                    "header", "Where a sheet has names.", Header.values())
            .withChoices("none", "row", "column", "both");

    public static final UploadField<Character> DECIMAL = UploadField.of(
                    "decimal", "The decimal mark of a sheet's numbers.", ReadFields::decimalMark)
            .withChoices("point", "comma");

    public static final UploadField<Boolean> MIRROR = UploadField.flag(
            "mirror",
            "Whether one triangle of a matrix, or a road that is listed one way, stands for both directions.");

    public static final List<UploadField<?>> ALL = List.of(SharedFields.SENSES, SHEET, LIST, HEADER, DECIMAL, MIRROR);

    /** Where a matrix has names. */
    public enum Header {
        NONE,
        ROW,
        COLUMN,
        BOTH,
        /** The first row has names. Whether the first column has is detected. */
        TRUE,
        /** There is no header row. The first column has names only if it holds text. */
        FALSE
    }

    private ReadFields() {}

    private static char decimalMark(String text, Location location) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case ".", "point" -> '.';
            case ",", "comma" -> ',';
            default -> throw location.malformed(BAD_VALUE, "{text} is unknown. Choose from: point, comma.", text);
        };
    }
}
