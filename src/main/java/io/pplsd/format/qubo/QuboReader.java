package io.pplsd.format.qubo;

import static io.pplsd.model.input.Fault.BAD_SHAPE;
import static io.pplsd.model.input.Fault.BAD_SYNTAX;
import static io.pplsd.model.input.Fault.BAD_VALUE;
import static io.pplsd.model.input.Fault.NOT_SUPPORTED;
import static io.pplsd.model.input.Fault.UNKNOWN_NAME;
import static java.util.Objects.requireNonNull;

import io.pplsd.engine.problem.Sense;
import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.ReadFields;
import io.pplsd.format.read.decode.Cell;
import io.pplsd.format.read.decode.Tokenizer;
import io.pplsd.format.read.understand.Items;
import io.pplsd.format.read.understand.ParsedFile;
import io.pplsd.format.read.understand.costs.PairList;
import io.pplsd.model.CostKind;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.SharedFields;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import io.pplsd.model.table.Table;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.regex.Pattern;

/** Reads the terms of one objective. */
final class QuboReader {

    private static final Pattern GAP = Pattern.compile("[\\h,]+");
    private static final Pattern COMMENT = Pattern.compile("[#%]|[cC](\\h|$)");
    private static final Pattern SPIN = Pattern.compile("(?i)vartype\\h*[=:]\\h*spin");

    private final Tokenizer tokenizer;
    private final ReadContext context;
    private final PairList terms;

    /** The words of the current line, which are none at the end of the file. */
    private String[] line = {};

    QuboReader(Reader text, ReadContext context) {
        this.context = context;
        tokenizer = new Tokenizer(text, context.location());
        terms = new PairList(1, PairList.Origins.lines(context.location()), context);
    }

    static boolean isComment(String line) {
        return COMMENT.matcher(line).lookingAt();
    }

    ParsedFile read(QuboFormat.Dialect dialect) throws IOException {
        nextLine();
        return switch (dialect) {
            case QBSOLV -> qbsolv();
            case COO -> coo();
            case OR_LIBRARY -> orLibrary();
            case SINGLE_OR_LIBRARY -> singleOrLibrary();
        };
    }

    private ParsedFile qbsolv() throws IOException {
        if (line.length != 6 || !line[0].equalsIgnoreCase("p")) {
            throw location()
                    .invalid(
                            BAD_SYNTAX,
                            "this line must be \"p qubo topology variables nodes couplers\", or a comment that starts with \"c\".");
        }
        int size = context.limits().checkSize(count(3, "the number of variables"), location());
        long declared = count(4, "the number of nodes") + count(5, "the number of couplers");
        nextLine();
        readTerms(declared, 0, size);
        while (line.length > 0) {
            readTerm(0, size);
        }
        return minimised(Items.of(context.location(), Names.numbers(0, size)));
    }

    private ParsedFile coo() throws IOException {
        if (line.length > 0 && String.join("", line).matches("\\D+")) {
            nextLine();
        }
        while (line.length > 0) {
            readTerm(0, context.limits().maxSize());
        }
        int size = context.limits().checkSize(terms.impliedSize(), location());
        return minimised(Items.of(context.location(), Names.numbers(0, size), Items.Kind.OPEN_NUMBERS));
    }

    private ParsedFile minimised(Items variables) {
        return content(
                variables,
                Sense.MIN,
                terms.coefficients(variables.size(), PairList.Repeats.SUMMED, false, context.location()));
    }

    private ParsedFile orLibrary() throws IOException {
        long problems = count(0, "the number of problems");
        String chosen = context.options().get(ReadFields.SHEET);
        long wanted = chosen == null ? 1 : chosen.matches("\\d{1,9}") ? Long.parseLong(chosen) : 0;
        if (wanted < 1 || wanted > problems) {
            throw context.location()
                    .invalid(
                            UNKNOWN_NAME,
                            "the file holds {count} problems, so {@sheet} must be a number from 1 to {count}.",
                            problems,
                            problems);
        }
        if (chosen == null && problems > 1) {
            context.warn(
                    "skipped-fields",
                    context.location(),
                    "the file holds {count} problems, and the first was read. Choose another in {@sheet}.",
                    problems);
        }
        nextLine();
        for (long problem = 1; problem < wanted; problem++) {
            for (long left = sizes()[1]; left >= 0 && line.length > 0; left--) {
                nextLine();
            }
        }
        return orLibraryProblem(wanted == problems);
    }

    private ParsedFile singleOrLibrary() throws IOException {
        if (context.options().get(SharedFields.SENSES) == null) {
            context.warn(
                    "sense-guessed",
                    context.location(),
                    "this was read as one OR-Library problem: a symmetric Q, maximised. If it is to be minimised, as Biq Mac's are, set {@senses} to min. A max-cut graph looks the same, but is not read as one.");
        }
        return orLibraryProblem(true);
    }

    private ParsedFile orLibraryProblem(boolean last) throws IOException {
        long[] sizes = sizes();
        int size = context.limits().checkSize(sizes[0], location());
        nextLine();
        readTerms(sizes[1], 1, size);
        if (line.length > 0 && (last || line.length != 2)) {
            throw location()
                    .invalid(BAD_SHAPE, "this line comes after the {count} terms that the problem declares.", sizes[1]);
        }
        return content(
                Items.of(context.location(), Names.numbers(1, size)),
                Sense.MAX,
                terms.coefficients(size, PairList.Repeats.ALLOWED_IF_EQUAL, true, context.location()));
    }

    private long[] sizes() {
        if (line.length != 2) {
            throw location()
                    .invalid(BAD_SYNTAX, "a problem must start here, with its numbers of variables and of terms.");
        }
        return new long[] {count(0, "the number of variables"), count(1, "the number of terms")};
    }

    private void readTerms(long declared, int firstIndex, int size) throws IOException {
        for (long read = 0; read < declared; read++) {
            if (line.length == 0) {
                throw location()
                        .invalid(
                                BAD_SHAPE,
                                "the file ends after {count} terms, but declares {declared}.",
                                read,
                                declared);
            }
            readTerm(firstIndex, size);
        }
    }

    private void readTerm(int firstIndex, int size) throws IOException {
        if (line.length != 3) {
            throw location()
                    .invalid(
                            BAD_SHAPE,
                            "a term is two indices and a value, but this line has {count} parts.",
                            line.length);
        }
        long i = index(0, firstIndex, size);
        long j = index(1, firstIndex, size);
        long value = Cell.parseNumber(line[2], '.');
        if (!Cell.isNumber(value)) {
            throw Cell.notACost(value, line[2], false, location());
        }
        // Both orders of a pair mean the same term.
        terms.add(Math.min(i, j), Math.max(i, j), requireNonNull(location().line()), value);
        nextLine();
    }

    private long index(int position, int firstIndex, int size) {
        long index = count(position, "an index") - firstIndex;
        if (index < 0 || index >= size) {
            throw location()
                    .invalid(
                            BAD_VALUE,
                            "the index {=index} is outside {first} to {last}.",
                            line[position],
                            firstIndex,
                            size - 1 + firstIndex);
        }
        return index;
    }

    private long count(int position, String what) {
        return Math.min(Tokenizer.parseCount(line[position], what, location()), Long.MAX_VALUE / 2);
    }

    private void nextLine() throws IOException {
        while (tokenizer.next()) {
            String text = (tokenizer.text() + " " + tokenizer.restOfLine()).strip();
            if (!isComment(text)) {
                line = GAP.split(text, -1);
                return;
            }
            if (SPIN.matcher(text).find()) {
                throw location()
                        .invalid(
                                NOT_SUPPORTED,
                                "this is an Ising model, whose variables are -1 and 1. Change its vartype to BINARY in dimod, and write it again.");
            }
        }
        line = new String[0];
    }

    private Location location() {
        return tokenizer.location();
    }

    private ParsedFile content(Items variables, Sense sense, Table table) {
        return ParsedFile.of(
                context, CostKind.COEFFICIENTS, variables, List.of(new NamedCosts(context.stem(), sense, table)));
    }
}
