package io.pplsd.format.qubo;

import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.decode.OpenFile;
import io.pplsd.format.read.understand.InstanceFormat;
import io.pplsd.format.read.understand.Source;
import io.pplsd.model.CostKind;
import io.pplsd.model.ProblemType;
import io.pplsd.model.input.Names;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text with a line {@code i j value} for each term of a quadratic function. */
public final class QuboFormat implements InstanceFormat {

    private static final String INDEX = "\\d{1,9}";
    private static final String GAP = "[\\h,]++";
    private static final Pattern QBSOLV = Pattern.compile("(?im)^\\h*+p\\h++qubo\\b");
    private static final Pattern VARTYPE = Pattern.compile("(?im)^\\h*+#\\h*+vartype\\h*+[=:]");
    private static final Pattern TERM =
            Pattern.compile("(" + INDEX + ")" + GAP + "(" + INDEX + ")" + GAP + "([-+]?[\\d.]++([eE][-+]?\\d++)?)");
    private static final Pattern SIZES = Pattern.compile(INDEX + "\\h++" + INDEX);

    /** dimod writes six decimals. */
    private static final Pattern DIMOD_TERM = Pattern.compile("\\d++ \\d++ -?\\d++\\.\\d{6}");

    /** A numbered matrix of three rows has one more line, its header. */
    private static final int MAX_LINES_OF_A_MATRIX = 4;

    private static final int SAMPLE_LINES = 200;

    /** The programs' conventions. */
    enum Dialect {
        /** Minimised, with indices from 0 and a pair counted once. */
        QBSOLV,
        /** As qbsolv's, with no line of sizes. */
        COO,
        /** Maximised, with indices from 1, and each pair standing for both of its cells. */
        OR_LIBRARY,
        /** One OR-Library problem without the count of problems before it. Some collections minimise these. */
        SINGLE_OR_LIBRARY
    }

    @Override
    public boolean recognises(OpenFile file, ReadContext context) throws IOException {
        return dialect(file, context).isPresent();
    }

    @Override
    public List<Source> read(OpenFile file, ReadContext context) throws IOException {
        return List.of(
                new QuboReader(file.text(), context).read(dialect(file, context).orElseThrow()));
    }

    private static Optional<Dialect> dialect(OpenFile file, ReadContext context) throws IOException {
        String head = file.head();
        if (QBSOLV.matcher(head).find()) {
            return Optional.of(Dialect.QBSOLV);
        }
        if (VARTYPE.matcher(head).find()) {
            return Optional.of(Dialect.COO);
        }
        ProblemType problem = context.options().get(ProblemType.FIELD);
        boolean asked = problem != null && problem.definition().costKind() == CostKind.COEFFICIENTS;
        List<String> lines = head.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !QuboReader.isComment(line))
                .limit(SAMPLE_LINES)
                .toList();
        int first = (int)
                lines.stream().takeWhile(line -> !TERM.matcher(line).matches()).count();
        List<MatchResult> terms = lines.stream()
                .skip(first)
                .map(TERM::matcher)
                .takeWhile(Matcher::matches)
                .map(Matcher::toMatchResult)
                .toList();
        if (terms.isEmpty() || (problem != null && !asked)) {
            return Optional.empty();
        }
        boolean negative = terms.stream().anyMatch(term -> term.group(3).matches("-(?!1(\\.0*)?$).*"));
        // A list of roads has the same shape, but no negative costs other than -1, and none from a place to itself.
        boolean quadratic = asked
                || (negative
                        && terms.stream()
                                .anyMatch(term -> term.group(1).equals(term.group(2))
                                        && !term.group(3).matches("-?[0.]+")));
        boolean fromOne = terms.size() > 1
                && terms.stream()
                        .noneMatch(term ->
                                term.group(1).equals("0") || term.group(2).equals("0"));
        if (first == 2
                && lines.get(0).matches(INDEX)
                && SIZES.matcher(lines.get(1)).matches()
                && fromOne
                && (quadratic || negative)) {
            return Optional.of(Dialect.OR_LIBRARY);
        }
        if (first == 1
                && SIZES.matcher(lines.get(0)).matches()
                && fromOne
                && quadratic
                && (terms.size() > 2 || lines.get(0).endsWith(" 2"))
                && !lines.get(0).equals("1 2")) {
            return Optional.of(Dialect.SINGLE_OR_LIBRARY);
        }
        boolean fromDimod = first == 0 && lines.stream().allMatch(DIMOD_TERM.asMatchPredicate()) && (asked || negative);
        boolean onlyTerms = first + terms.size() == lines.size()
                && (first == 0 || (first == 1 && asked && lines.get(0).matches("\\D+")));
        return onlyTerms && (fromDimod || (quadratic && !couldBeAMatrix(terms)))
                ? Optional.of(Dialect.COO)
                : Optional.empty();
    }

    private static boolean couldBeAMatrix(List<MatchResult> terms) {
        MatchResult first = terms.get(0);
        return terms.size() == 3
                || (terms.size() <= MAX_LINES_OF_A_MATRIX
                        && terms.size() > 1
                        && (Names.areNumbering(List.of(first.group(1), first.group(2), first.group(3)))
                                || (terms.size() == 2
                                        && !first.group(1).equals(terms.get(1).group(1)))));
    }
}
