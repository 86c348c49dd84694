package io.pplsd.format.read;

import io.pplsd.model.SharedFields;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.UploadField;
import java.util.List;
import java.util.Locale;

/** The upload fields that several formats share. */
public final class ReadFields {

    public static final UploadField<MissingCells> MISSING = UploadField.of(
            "missing",
            "A comma list of the cells that mean no road, such as `-1`, `0`, `NA` or the word `empty`.",
            (text, location) -> MissingCells.parse(text));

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

    public static final List<UploadField<?>> ALL =
            List.of(SharedFields.SENSES, MISSING, SHEET, HEADER, DECIMAL, MIRROR);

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
            default -> throw location.malformed(Names.quote(text) + " is unknown. Choose from: point, comma.");
        };
    }
}
