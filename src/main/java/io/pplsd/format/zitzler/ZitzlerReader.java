package io.pplsd.format.zitzler;

import static io.pplsd.model.input.Fault.BAD_SHAPE;
import static io.pplsd.model.input.Fault.BAD_SYNTAX;
import static io.pplsd.model.input.Fault.BAD_VALUE;

import io.pplsd.engine.problem.Sense;
import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.decode.Cell;
import io.pplsd.format.read.decode.Tokenizer;
import io.pplsd.format.read.understand.Items;
import io.pplsd.format.read.understand.ParsedFile;
import io.pplsd.model.CostKind;
import io.pplsd.model.Decimals;
import io.pplsd.model.draft.FileContent;
import io.pplsd.model.draft.ItemColumn;
import io.pplsd.model.input.Located;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads each knapsack's capacity, and each item's weight and profit in it. A knapsack is one objective and one constraint. */
final class ZitzlerReader {

    private static final Pattern COUNTS = Pattern.compile("(?i)\\( *(\\d+) +knapsacks?, *(\\d+) +items? *\\)");

    private final Tokenizer tokenizer;
    private final ReadContext context;

    ZitzlerReader(Reader text, ReadContext context) {
        tokenizer = new Tokenizer(text, context.location());
        this.context = context;
    }

    ParsedFile read() throws IOException {
        tokenizer.next();
        Location title = tokenizer.location();
        Matcher counts = COUNTS.matcher(tokenizer.restOfLine());
        if (!counts.find()) {
            throw title.invalid(BAD_SYNTAX, "the line must end as in \"(2 knapsacks, 100 items)\".");
        }
        int knapsacks = context.limits()
                .checkObjectives(Tokenizer.parseCount(counts.group(1), "the number of knapsacks", title), title);
        int size =
                context.limits().checkSize(Tokenizer.parseCount(counts.group(2), "the number of items", title), title);
        List<FileContent> contents = new ArrayList<>();
        for (int knapsack = 1; knapsack <= knapsacks; knapsack++) {
            expectHeading("knapsack", knapsack);
            Located<BigDecimal> capacity = value("capacity");
            List<Located<BigDecimal>> weights = new ArrayList<>();
            List<Located<BigDecimal>> profits = new ArrayList<>();
            for (int item = 1; item <= size; item++) {
                expectHeading("item", item);
                context.heap().reserve(2 * Located.BYTES, tokenizer.location());
                weights.add(value("weight"));
                profits.add(value("profit"));
            }
            contents.add(new FileContent.ItemObjective(
                    title, new ItemColumn("profit " + knapsack, null, profits), Sense.MAX));
            contents.add(new FileContent.ItemLimit(
                    title,
                    new ItemColumn("weight " + knapsack, null, weights),
                    null,
                    Decimals.checked(capacity.value(), capacity.location())));
        }
        if (nextKeyword()) {
            throw tokenizer
                    .location()
                    .invalid(
                            BAD_SHAPE,
                            "{text} comes after the last of {size} items in {knapsacks} knapsacks.",
                            tokenizer.text(),
                            size,
                            knapsacks);
        }
        return new ParsedFile(
                context.stem(),
                context.problemFor(CostKind.ITEM_VALUES),
                Items.of(context.location(), Names.numbers(1, size)),
                contents);
    }

    private void expectHeading(String word, int number) throws IOException {
        String heading = "\"" + word + " " + number + ":\"";
        expect(word, heading);
        expect(Integer.toString(number), heading);
    }

    private Located<BigDecimal> value(String word) throws IOException {
        expect(word, "\"" + word + ":\"");
        if (!tokenizer.next() || !Cell.isNumber(tokenizer.cell())) {
            throw tokenizer
                    .location()
                    .invalid(BAD_VALUE, "the {=what} is {text}, but must be a number.", word, tokenizer.text());
        }
        return new Located<>(Cell.decimal(tokenizer.cell()), tokenizer.location());
    }

    private void expect(String word, String what) throws IOException {
        boolean found = nextKeyword();
        if (!found || !tokenizer.text().equalsIgnoreCase(word)) {
            throw tokenizer
                    .location()
                    .invalid(
                            BAD_SYNTAX,
                            "{=found} where {=expected} should be.",
                            found ? Names.quote(tokenizer.text()) + " stands" : "the file ends",
                            what);
        }
    }

    /** Skips the lines of equals signs between the knapsacks. */
    private boolean nextKeyword() throws IOException {
        boolean found = tokenizer.nextKeyword();
        while (found && tokenizer.text().matches("=+")) {
            found = tokenizer.nextKeyword();
        }
        return found;
    }
}
