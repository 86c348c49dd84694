package io.pplsd.format.write;

import static java.util.Objects.requireNonNullElse;

import io.pplsd.engine.problem.Objective;
import io.pplsd.engine.problem.Problem;
import io.pplsd.model.Instance;
import io.pplsd.model.draft.PlanRow;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;

/**
 * A solution as a workbook: a summary that begins with its objectives, and then further sheets.
 *
 * @param objectives a row for each, with its name and its value
 * @param summary the summary's further tables
 * @param sheets each is one table
 */
record SolutionWorkbook(
        String name,
        List<List<Object>> objectives,
        List<SheetTable> summary,
        List<Map.Entry<String, SheetTable>> sheets)
        implements FileBody {
    static final String MEDIA_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    static List<List<Object>> objectives(Instance instance, int[] solution) {
        Problem problem = instance.problem();
        long[] scores = problem.scores(problem.codec().pack(solution));
        List<Objective> all = problem.objectives();
        return IntStream.range(0, scores.length)
                .mapToObj(k -> {
                    ShownUnit unit =
                            ShownUnit.of(requireNonNullElse(instance.quantity(k).unit(), ""));
                    return List.<Object>of(
                            unit.header(all.get(k).name()),
                            unit.shown(all.get(k).exactValue(scores[k])));
                })
                .toList();
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        // Closing the workbook would complete the file, also after a failure.
        Workbook book = new Workbook(out, "pplsd", "1.0");
        Set<String> taken = new HashSet<>();
        PrintedSheet first = new PrintedSheet(book, PlanRow.SUMMARY_SHEET, taken);
        first.title(PlanRow.SUMMARY_TITLE, name);
        if (!objectives.isEmpty()) {
            first.add(new SheetTable(List.of("Objective", "Value"), objectives));
        }
        summary.stream().filter(table -> !table.rows().isEmpty()).forEach(first::add);
        first.finish();
        for (Map.Entry<String, SheetTable> each : sheets) {
            PrintedSheet sheet = new PrintedSheet(book, each.getKey(), taken);
            sheet.add(each.getValue());
            sheet.finish();
        }
        book.finish();
    }
}
