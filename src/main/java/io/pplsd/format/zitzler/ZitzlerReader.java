package io.pplsd.format.zitzler;

import io.pplsd.format.read.Cell;
import io.pplsd.format.read.FileContent;
import io.pplsd.format.read.Items;
import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.Tokenizer;
import io.pplsd.model.CostKind;
import io.pplsd.model.JsonFields;
import io.pplsd.model.input.JsonValue;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads each knapsack's capacity, and each item's weight and profit in it. A knapsack is one objective and one constraint. */
final class ZitzlerReader {

    private static final Pattern COUNTS = Pattern.compile("(?i)\\( *(\\d+) +knapsacks?, *(\\d+) +items? *\\)");

    /** The approximate heap size of an item's two values with their locations. */
    private static final int ITEM_BYTES = 300;

    private final Tokenizer tokenizer;
    private final ReadContext context;

    ZitzlerReader(Reader text, ReadContext context) {
        tokenizer = new Tokenizer(text, context.location());
        this.context = context;
    }

    FileContent read() throws IOException {
        tokenizer.next();
        Location title = tokenizer.location();
        Matcher counts = COUNTS.matcher(tokenizer.restOfLine());
        if (!counts.find()) {
            throw title.invalid("the line must end as in \"(2 knapsacks, 100 items)\".");
        }
        int knapsacks = context.limits()
                .checkObjectives(Tokenizer.parseCount(counts.group(1), "the number of knapsacks", title), title);
        int size =
                context.limits().checkSize(Tokenizer.parseCount(counts.group(2), "the number of items", title), title);
        List<JsonValue> objectives = new ArrayList<>();
        List<JsonValue> constraints = new ArrayList<>();
        for (int knapsack = 1; knapsack <= knapsacks; knapsack++) {
            expectHeading("knapsack", knapsack);
            JsonValue capacity = value("capacity");
            List<JsonValue> weights = new ArrayList<>();
            List<JsonValue> profits = new ArrayList<>();
            for (int item = 1; item <= size; item++) {
                expectHeading("item", item);
                context.heap().reserve(ITEM_BYTES, tokenizer.location());
                weights.add(value("weight"));
                profits.add(value("profit"));
            }
            objectives.add(new JsonValue(
                    title,
                    Map.of(
                            "name",
                            new JsonValue(title, "profit " + knapsack),
                            JsonFields.VALUES,
                            new JsonValue(title, profits))));
            constraints.add(new JsonValue(
                    title,
                    Map.of(
                            "name",
                            new JsonValue(title, "weight " + knapsack),
                            JsonFields.VALUES,
                            new JsonValue(title, weights),
                            "max",
                            capacity)));
        }
        if (nextKeyword()) {
            throw tokenizer
                    .location()
                    .invalid(Names.quote(tokenizer.text()) + " comes after the last of " + size + " items in "
                            + knapsacks + " knapsacks.");
        }
        return new FileContent(
                context.stem(),
                context.problemFor(CostKind.ITEM_VALUES),
                Items.of(context.location(), Names.numbers(1, size)),
                List.of(),
                null,
                Map.of(
                        JsonFields.OBJECTIVES,
                        new JsonValue(title, objectives),
                        JsonFields.CONSTRAINTS,
                        new JsonValue(title, constraints)));
    }

    private void expectHeading(String word, int number) throws IOException {
        String heading = "\"" + word + " " + number + ":\"";
        expect(word, heading);
        expect(Integer.toString(number), heading);
    }

    private JsonValue value(String word) throws IOException {
        expect(word, "\"" + word + ":\"");
        if (!tokenizer.next() || !Cell.isNumber(tokenizer.cell())) {
            throw tokenizer
                    .location()
                    .invalid("the " + word + " is " + Names.quote(tokenizer.text()) + ", but must be a number.");
        }
        return new JsonValue(tokenizer.location(), Cell.decimal(tokenizer.cell()));
    }

    private void expect(String word, String what) throws IOException {
        boolean found = nextKeyword();
        if (!found || !tokenizer.text().equalsIgnoreCase(word)) {
            throw tokenizer
                    .location()
                    .invalid((found ? Names.quote(tokenizer.text()) + " stands" : "the file ends") + " where " + what
                            + " should be.");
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
