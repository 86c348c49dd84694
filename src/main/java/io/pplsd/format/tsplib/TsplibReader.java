package io.pplsd.format.tsplib;

import static io.pplsd.model.input.Fault.BAD_SHAPE;
import static io.pplsd.model.input.Fault.BAD_SYNTAX;
import static io.pplsd.model.input.Fault.MISSING_VALUE;
import static io.pplsd.model.input.Fault.NOT_SUPPORTED;
import static io.pplsd.model.input.Fault.NO_COSTS;
import static io.pplsd.model.input.Fault.REPEATED_VALUE;
import static java.util.Objects.requireNonNullElse;

import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.decode.Cell;
import io.pplsd.format.read.decode.Tokenizer;
import io.pplsd.format.read.understand.Items;
import io.pplsd.format.read.understand.ParsedFile;
import io.pplsd.format.read.understand.costs.CoordinateChecks;
import io.pplsd.model.CostKind;
import io.pplsd.model.ProblemType;
import io.pplsd.model.draft.FileContent;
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
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads TSPLIB's TSP and ATSP files, their extensions VRPLIB and OPLib, and the mTSP files of the PPLS/D authors, which have coordinates for each
 * objective.
 */
final class TsplibReader {

    /**
     * Keywords that affect neither costs nor feasibility, and are skipped. Any other unknown keyword might, and is
     * rejected.
     */
    private static final Set<String> IGNORED_KEYWORDS = Set.of(
            "COMMENT",
            "DISPLAY_DATA_TYPE",
            "AUTHOR",
            "SOURCE",
            "DATE",
            "BEST_KNOWN",
            "BEST_SOLUTION",
            "OPTIMUM",
            "OPTIMAL_VALUE",
            "TSPSOL");

    private static final Set<String> TOUR_TYPES = Set.of("TSP", "ATSP", "MTSP", "STSP");

    private static final Pattern AFTER_FIRST_WORD = Pattern.compile("[^\\w-].*", Pattern.DOTALL);

    private final Tokenizer tokenizer;
    private final ReadContext context;
    private final Set<String> seen = new HashSet<>();
    private final FleetKeywords fleet;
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
        tokenizer = new Tokenizer(text, context.location());
        this.context = context;
        name = context.stem();
        fleet = new FleetKeywords(tokenizer, context);
    }

    ParsedFile read() throws IOException {
        while (tokenizer.nextKeyword() && !tokenizer.text().matches("(?i)EOF|END")) {
            String keyword = tokenizer.text().toUpperCase(Locale.ROOT);
            if (IGNORED_KEYWORDS.contains(keyword) || keyword.startsWith("#")) {
                tokenizer.restOfLine();
            } else if (Cell.isNumber(tokenizer.cell())) {
                skipEndMark();
            } else if (!seen.add(keyword)) {
                throw tokenizer
                        .location()
                        .invalid(
                                REPEATED_VALUE,
                                "{=keyword} is given twice. Upload each instance as a file of its own.",
                                keyword);
            } else if (FleetKeywords.includes(keyword)) {
                fleet.read(keyword, () -> sections(keyword));
            } else if (keyword.endsWith("_SECTION")) {
                section(keyword);
            } else {
                specification(keyword, tokenizer.restOfLine());
            }
        }
        ParsedFile content = content();
        warnOfTextAfterTheEnd();
        return content;
    }

    /**
     * Skips the -1 with which some programs end every section, as TSPLIB ends its edge lists. Any other number here is
     * an error.
     */
    private void skipEndMark() {
        if (!tokenizer.text().equals("-1") || !tokenizer.startsLine()) {
            throw tokenizer
                    .location()
                    .invalid(
                            BAD_SYNTAX,
                            "{text} stands where a keyword or EOF should. {=advice}",
                            tokenizer.text(),
                            size == 0
                                    ? "Numbers belong in a section."
                                    : "The section above is missing its keyword, or holds more than DIMENSION " + size
                                            + " calls for.");
        }
    }

    private void warnOfTextAfterTheEnd() throws IOException {
        while (tokenizer.next()) {
            if (!tokenizer.text().equalsIgnoreCase("EOF")) {
                context.warn("skipped-lines", tokenizer.location(), "the text after EOF was not read.");
                return;
            }
        }
    }

    private void specification(String keyword, String value) {
        Location location = tokenizer.location();
        // Files put notes after a value, as in "TSP (M.~Hofmeister)".
        String word = AFTER_FIRST_WORD
                .matcher(value)
                .replaceFirst("")
                .toUpperCase(Locale.ROOT)
                .replace('-', '_');
        String number = value.replaceFirst("[ (].*", "");
        boolean affectsSections = !keyword.equals("NAME") && !keyword.equals("TYPE");
        switch (keyword) {
            case "NAME" -> name = value.isBlank() ? name : Names.tidy(value, Names.MAX_LENGTH);
            case "TYPE" -> type = type(word, value);
            case "DIMENSION" ->
                size = context.limits().checkSize(Tokenizer.parseCount(number, keyword, location), location);
            case "OBJECTIVE_NUM" ->
                objectives =
                        context.limits().checkObjectives(Tokenizer.parseCount(number, keyword, location), location);
            case "EDGE_WEIGHT_TYPE" -> metric = word.equals("EXPLICIT") ? null : choose(keyword, word, tsplibMetrics());
            case "EDGE_WEIGHT_FORMAT" ->
                layout = word.equals("FUNCTION") ? layout : choose(keyword, word, List.of(EdgeWeightFormat.values()));
            case "NODE_COORD_TYPE" -> inThreeDimensions = word.equals("THREED_COORDS");
            default -> throw unsupported(keyword, location);
        }
        if (affectsSections && (nodes != null || weights != null)) {
            throw location.invalid(
                    BAD_SYNTAX, "{=keyword} comes after the data. Move it above the first section.", keyword);
        }
    }

    private String type(String word, String value) {
        if (word.equals("VRPB")) {
            throw tokenizer
                    .location()
                    .invalid(
                            NOT_SUPPORTED,
                            "TYPE VRPB has strict backhauls, which are not modelled. If pickups may come before deliveries, make it VRPSPD.");
        }
        if (!TOUR_TYPES.contains(word) && !FleetKeywords.TYPES.containsKey(word)) {
            throw tokenizer
                    .location()
                    .invalid(
                            NOT_SUPPORTED,
                            "TYPE {type} is not supported. The types that are read are TSP, ATSP, mTSP, {=choices}.",
                            value,
                            String.join(", ", new TreeSet<>(FleetKeywords.TYPES.keySet())));
        }
        return word;
    }

    private static List<Metric> tsplibMetrics() {
        return Arrays.stream(Metric.values()).filter(Metric::isIntegral).toList();
    }

    private <T extends Enum<T>> T choose(String keyword, String word, List<T> supported) {
        return supported.stream()
                .filter(choice -> choice.name().equals(word))
                .findFirst()
                .orElseThrow(() -> tokenizer
                        .location()
                        .invalid(
                                NOT_SUPPORTED,
                                "{=keyword} {text} is not supported. Choose from: "
                                        + (keyword.endsWith("TYPE") ? "EXPLICIT, " : "") + "{=choices}.",
                                keyword,
                                word,
                                String.join(
                                        ", ", supported.stream().map(Enum::name).toList())));
    }

    private static InputException unsupported(String keyword, Location location) {
        return location.invalid(
                NOT_SUPPORTED,
                "{keyword} is not supported, and a solution that ignored it might be wrong. Remove it to solve the instance without it.",
                keyword);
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
                    throw tokenizer
                            .location()
                            .invalid(
                                    NOT_SUPPORTED,
                                    "{=keyword} needs EDGE_WEIGHT_TYPE: EXPLICIT and one objective. Upload a file for each matrix.",
                                    keyword);
                }
                weights = sections(keyword).weights(layout);
            }
            default -> throw unsupported(keyword, tokenizer.location());
        }
    }

    private TsplibSections sections(String keyword) {
        require("DIMENSION", keyword);
        if (type.equals("MTSP")) {
            // Without OBJECTIVE_NUM, mTSP means the multiple travelling salesmen problem.
            require("OBJECTIVE_NUM", keyword);
        }
        return new TsplibSections(tokenizer, context, size);
    }

    private void require(String specification, String section) {
        if (!seen.contains(specification)) {
            throw tokenizer
                    .location()
                    .invalid(
                            MISSING_VALUE,
                            "{=keyword} is missing. It must come before {=section}.",
                            specification,
                            section);
        }
    }

    private int dimensions() {
        if (metric != null) {
            return metric.dimensions();
        }
        return inThreeDimensions ? 3 : 2;
    }

    private ParsedFile content() {
        Location file = context.location();
        List<Table> tables = new ArrayList<>();
        List<String> labels = Names.numbers(1, size);
        Coordinates map =
                display == null ? null : CoordinateChecks.forDisplay(Metric.EUCLIDEAN, display.slice(0, 2), 2, file);
        if (weights != null) {
            tables.add(weights);
            if (map == null && nodes != null) {
                map = CoordinateChecks.forDisplay(Metric.EUCLIDEAN, nodes.slice(0, 2), 2, file);
            }
            if (!weights.symmetric() && !type.equals("ATSP") && !isFleet()) {
                context.warn(
                        "asymmetric",
                        file,
                        "TYPE is not ATSP, but the matrix is asymmetric. It was read as it stands, from row to column.");
            }
        } else if (metric != null && nodes != null) {
            labels = nodes.numbers();
            Metric wanted = requireNonNullElse(context.options().get(TsplibFormat.METRIC), metric);
            if (!wanted.accepts(dimensions())) {
                throw file.invalid(
                        BAD_SHAPE,
                        "the nodes have {count} coordinates, but the {metric} of {@metric} takes {needed}.",
                        dimensions(),
                        wanted,
                        wanted.dimensions());
            }
            for (int k = 0; k < objectives; k++) {
                tables.add(CoordinateChecks.forCosts(
                        wanted, nodes.slice(k * dimensions(), dimensions()), dimensions(), context, file));
            }
        } else {
            throw tokenizer
                    .location()
                    .invalid(
                            NO_COSTS,
                            "the file ends without {=section}",
                            metric == null ? "an EDGE_WEIGHT_SECTION." : "a NODE_COORD_SECTION.");
        }
        ParsedFile costs = ParsedFile.ofTables(context, CostKind.ROADS, Items.of(file, labels), tables)
                .withMap(map);
        String costName = isFleet() ? FleetKeywords.COST : name;
        ParsedFile named = tables.size() > 1 ? costs : costs.withEachCost(only -> only.named(costName));
        if (!isFleet()) {
            return named.as(name, costs.problem());
        }
        String needed = FleetKeywords.TYPES.getOrDefault(type, "DIMENSION");
        if (!seen.contains(needed) && !fleet.locations.containsKey(needed)) {
            throw tokenizer
                    .location()
                    .invalid(
                            MISSING_VALUE, "the file ends without the {=section} of a {=type} instance.", needed, type);
        }
        return named.as(name, ProblemType.using(FileContent.StopList.class)).plus(fleet.contents(type, labels));
    }

    /** A file that calls itself a TSP is never taken for a fleet, so its keywords for fleets are refused. */
    private boolean isFleet() {
        if (seen.contains("TYPE") && TOUR_TYPES.contains(type)) {
            fleet.locations.forEach((keyword, location) -> {
                throw unsupported(keyword, location).withAdvice(" If the file is a fleet's, make its TYPE CVRP.");
            });
        }
        return FleetKeywords.TYPES.containsKey(type) || !fleet.locations.isEmpty();
    }
}
