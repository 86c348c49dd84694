package io.pplsd.format.tsplib;

import io.pplsd.format.read.Cell;
import io.pplsd.format.read.CoordinateChecks;
import io.pplsd.format.read.FileContent;
import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.Tokenizer;
import io.pplsd.model.CostKind;
import io.pplsd.model.input.InputException;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import io.pplsd.model.table.Coordinates;
import io.pplsd.model.table.Matrix;
import io.pplsd.model.table.Metric;
import io.pplsd.model.table.Table;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads TSPLIB's TSP and ATSP files, and the mTSP files of the PPLS/D authors, which have a map for each objective. */
final class TsplibReader {

    /** Keywords that say nothing about costs or about which tours count. Any other unknown one might. */
    private static final Set<String> REMARKS = Set.of(
            "COMMENT",
            "DISPLAY_DATA_TYPE",
            "AUTHOR",
            "SOURCE",
            "DATE",
            "BEST_KNOWN",
            "BEST_SOLUTION",
            "OPTIMUM",
            "OPTIMAL_VALUE");

    private static final Pattern AFTER_FIRST_WORD = Pattern.compile("[^\\w-].*", Pattern.DOTALL);

    private final Tokenizer words;
    private final ReadContext context;
    private final Set<String> seen = new HashSet<>();
    private String name;
    private String type = "TSP";
    private int size;
    private int objectives = 1;
    private @Nullable Metric metric;
    private boolean inThreeDimensions;
    private EdgeWeightFormat layout = EdgeWeightFormat.FULL_MATRIX;
    private TsplibSections.@Nullable Nodes nodes;
    private TsplibSections.@Nullable Nodes display;
    private @Nullable Matrix weights;

    TsplibReader(Reader text, ReadContext context) {
        words = new Tokenizer(text, context.location());
        this.context = context;
        name = context.stem();
    }

    FileContent read() throws IOException {
        while (words.nextKeyword() && !words.text().matches("(?i)EOF|END")) {
            String keyword = words.text().toUpperCase(Locale.ROOT);
            if (REMARKS.contains(keyword) || keyword.startsWith("#")) {
                words.restOfLine();
            } else if (Cell.isNumber(words.cell())) {
                skipEndMark();
            } else if (!seen.add(keyword)) {
                throw words.location().invalid(keyword + " is given twice. Upload each instance as a file of its own.");
            } else if (keyword.endsWith("_SECTION")) {
                section(keyword);
            } else {
                specification(keyword, words.restOfLine());
            }
        }
        FileContent part = part();
        warnOfTextAfterTheEnd();
        return part;
    }

    /** Some programs end every section with -1, as the standard ends its lists of edges. */
    private void skipEndMark() {
        if (!words.text().equals("-1") || !words.startsLine()) {
            throw words.location()
                    .invalid(Names.quote(words.text()) + " stands where a keyword or EOF should. "
                            + (size == 0
                                    ? "Numbers belong in a section."
                                    : "The section above is missing its keyword, or holds more than DIMENSION " + size
                                            + " calls for."));
        }
    }

    private void warnOfTextAfterTheEnd() throws IOException {
        while (words.next()) {
            if (!words.text().equalsIgnoreCase("EOF")) {
                context.warn("skipped-lines", words.location(), "the text after EOF was not read.");
                return;
            }
        }
    }

    private void specification(String keyword, String value) {
        Location location = words.location();
        // Files put notes after a value, as in "TSP (M.~Hofmeister)".
        String word = AFTER_FIRST_WORD
                .matcher(value)
                .replaceFirst("")
                .toUpperCase(Locale.ROOT)
                .replace('-', '_');
        String number = value.replaceFirst("[ (].*", "");
        boolean shapesSections = !keyword.equals("NAME") && !keyword.equals("TYPE");
        switch (keyword) {
            case "NAME" -> name = value.isBlank() ? name : Names.tidy(value, Names.MAX_LENGTH);
            case "TYPE" -> type = type(word, value);
            case "DIMENSION" -> size = context.limits().checkSize(Tokenizer.count(number, keyword, location), location);
            case "OBJECTIVE_NUM" ->
                objectives = context.limits().checkObjectives(Tokenizer.count(number, keyword, location), location);
            case "EDGE_WEIGHT_TYPE" -> metric = word.equals("EXPLICIT") ? null : choose(keyword, word, wholeMetrics());
            case "EDGE_WEIGHT_FORMAT" ->
                layout = word.equals("FUNCTION") ? layout : choose(keyword, word, List.of(EdgeWeightFormat.values()));
            case "NODE_COORD_TYPE" -> inThreeDimensions = word.equals("THREED_COORDS");
            default -> throw unsupported(keyword);
        }
        if (shapesSections && (nodes != null || weights != null)) {
            throw location.invalid(keyword + " comes after the data. Move it above the first section.");
        }
    }

    private String type(String word, String value) {
        if (!Set.of("TSP", "ATSP", "MTSP", "STSP").contains(word)) {
            throw words.location()
                    .invalid("TYPE " + Names.quote(value)
                            + " is not supported. The types that are read are TSP, ATSP and mTSP.");
        }
        return word;
    }

    private static List<Metric> wholeMetrics() {
        return Arrays.stream(Metric.values()).filter(Metric::whole).toList();
    }

    private <T extends Enum<T>> T choose(String keyword, String word, List<T> supported) {
        return supported.stream()
                .filter(choice -> choice.name().equals(word))
                .findFirst()
                .orElseThrow(() -> words.location()
                        .invalid(keyword + " " + Names.quote(word) + " is not supported. Choose from: "
                                + (keyword.endsWith("TYPE") ? "EXPLICIT, " : "")
                                + String.join(
                                        ", ", supported.stream().map(Enum::name).toList()) + "."));
    }

    private InputException unsupported(String keyword) {
        return words.location()
                .invalid(Names.quote(keyword) + " is not supported, and a tour that ignored it might be wrong."
                        + " Remove it to solve the instance as a plain TSP.");
    }

    private void section(String keyword) throws IOException {
        switch (keyword) {
            case "NODE_COORD_SECTION" -> {
                require("EDGE_WEIGHT_TYPE", keyword);
                nodes = sections(keyword).nodes(keyword, objectives * dimensions());
            }
            case "DISPLAY_DATA_SECTION" -> display = sections(keyword).nodes(keyword, 2);
            case "EDGE_WEIGHT_SECTION" -> {
                if (metric != null || objectives > 1) {
                    throw words.location()
                            .invalid(
                                    keyword
                                            + " needs EDGE_WEIGHT_TYPE: EXPLICIT and one objective. Upload a file for each matrix.");
                }
                weights = sections(keyword).weights(layout);
            }
            default -> throw unsupported(keyword);
        }
    }

    private TsplibSections sections(String keyword) {
        require("DIMENSION", keyword);
        if (type.equals("MTSP")) {
            // Without it, mTSP means several salesmen.
            require("OBJECTIVE_NUM", keyword);
        }
        return new TsplibSections(words, context, size);
    }

    private void require(String specification, String section) {
        if (!seen.contains(specification)) {
            throw words.location().invalid(specification + " is missing. It must come before " + section + ".");
        }
    }

    private int dimensions() {
        if (metric != null) {
            return metric.dimensions();
        }
        return inThreeDimensions ? 3 : 2;
    }

    private FileContent part() {
        Location file = context.location();
        List<Table> tables = new ArrayList<>();
        List<String> labels = Names.numbers(1, size);
        Coordinates map = display == null ? null : CoordinateChecks.map(Metric.EUCLIDEAN, display.slice(0, 2), 2, file);
        if (weights != null) {
            tables.add(weights);
            if (map == null && nodes != null) {
                map = CoordinateChecks.map(Metric.EUCLIDEAN, nodes.slice(0, 2), 2, file);
            }
            if (!weights.symmetric() && !type.equals("ATSP")) {
                context.warn(
                        "asymmetric",
                        file,
                        "TYPE is not ATSP, but the matrix is asymmetric. It was read as it stands, from row to column.");
            }
        } else if (metric != null && nodes != null) {
            labels = nodes.numbers();
            for (int k = 0; k < objectives; k++) {
                tables.add(CoordinateChecks.costs(
                        metric, nodes.slice(k * dimensions(), dimensions()), dimensions(), context, file));
            }
        } else {
            throw words.location()
                    .invalid("the file ends without "
                            + (metric == null ? "an EDGE_WEIGHT_SECTION." : "a NODE_COORD_SECTION."));
        }
        return FileContent.ofTables(name, context.problemFor(CostKind.ROADS), labels, tables, map);
    }
}
