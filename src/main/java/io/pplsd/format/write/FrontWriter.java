package io.pplsd.format.write;

import io.pplsd.engine.archive.FrontPoints;
import io.pplsd.model.Outline;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;

/** Streams selected points of a front, one solution at a time, with values in the user's sign and units. */
public final class FrontWriter {

    private final Outline outline;
    private final FrontPoints front;
    private final int[] indices;

    public FrontWriter(Outline outline, FrontPoints front, int[] indices) {
        this.outline = outline;
        this.front = front;
        this.indices = indices;
    }

    /** Writes one line of space-separated values for each point, which is the format that moocore reads. */
    public void text(OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.US_ASCII));
        for (int index : indices) {
            text.write(
                    values(index).stream().map(BigDecimal::toPlainString).collect(Collectors.joining(" ", "", "\n")));
        }
        text.flush();
    }

    /** The columns are the index, each objective, and the solution by its labels. */
    public void csv(OutputStream out) throws IOException {
        try (Spreadsheet sheet = new Spreadsheet(out)) {
            sheet.text("index");
            outline.objectives().forEach(objective -> sheet.text(objective.name()));
            sheet.text("solution").endRow();
            for (int index : indices) {
                sheet.number(index);
                values(index).forEach(sheet::number);
                sheet.text(outline.describe(solution(index))).endRow();
            }
        }
    }

    /** Writes JSON of the same shape as the service's {@code front?solutions=true} for a final front that fits on one page. */
    public void json(OutputStream out) {
        try (JsonGenerator json = InstanceJsonWriter.FACTORY.createGenerator(ObjectWriteContext.empty(), out)) {
            json.writeStartObject().writeArrayPropertyStart("items");
            for (int index : indices) {
                json.writeStartObject().writeNumberProperty("index", index).writeArrayPropertyStart("objectives");
                values(index).forEach(json::writeNumber);
                int[] solution = solution(index);
                json.writeEndArray().writeName("solution").writeArray(solution, 0, solution.length);
                json.writeNumberProperty("subregion", front.subregion(index)).writeEndObject();
            }
            json.writeEndArray()
                    .writeNumberProperty("total", indices.length)
                    .writeNumberProperty("offset", 0)
                    .writeNumberProperty("limit", indices.length)
                    .writeBooleanProperty("final", true)
                    .writeNumberProperty("version", 1)
                    .writeEndObject();
        }
    }

    private List<BigDecimal> values(int index) {
        return outline.values(front.scores(index));
    }

    private int[] solution(int index) {
        return outline.codec().unpack(front.solution(index));
    }
}
