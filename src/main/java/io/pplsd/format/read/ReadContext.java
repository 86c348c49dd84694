package io.pplsd.format.read;

import static java.util.Objects.requireNonNullElse;

import io.pplsd.model.CostKind;
import io.pplsd.model.Instance;
import io.pplsd.model.ProblemType;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Message;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.UploadOptions;
import io.pplsd.model.input.Words;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The options, limits, heap budget and report that every reader uses.
 *
 * @param location the file being read, which has no name if it is a request's body
 * @param sheet the name of the workbook's sheet being read
 */
public record ReadContext(
        Location location,
        @Nullable String sheet,
        UploadOptions options,
        ReadLimits limits,
        HeapBudget.Lease heap,
        ReadReport report) {

    /** The context for another file. */
    public ReadContext at(Location file) {
        return new ReadContext(file, null, options, limits, heap, report);
    }

    public ReadContext inSheet(String name) {
        return new ReadContext(location.inField("sheet " + Names.quote(name)), name, options, limits, heap, report);
    }

    /** Charges text that is kept to the heap budget. */
    public void reserve(String text) {
        heap.reserve(text.isEmpty() ? Integer.BYTES : Instance.LABEL_OVERHEAD_BYTES + 2L * text.length(), location);
    }

    public void warn(String code, Location where, String template, Object... values) {
        report.warnings().warn(code, where, template, values);
    }

    /** Warns that some columns, sheets or fields were not used, unless there are none. */
    public void warnOfSkipped(String kind, List<String> names, String advice, Object... values) {
        // A message quotes only so many names, and each of these must be named.
        for (int from = 0; from < names.size(); from += Names.MAX_QUOTED_NAMES) {
            List<String> some = names.subList(from, Math.min(names.size(), from + Names.MAX_QUOTED_NAMES));
            warn(
                    "skipped-fields",
                    location,
                    some.size() > 1
                            ? "the {=kind}s {names} were not used.{advice}"
                            : "the {=kind} {names} was not used.{advice}",
                    kind,
                    some,
                    Message.of(advice, values));
        }
    }

    /** Counts a row that is skipped, in one warning with all others that are skipped as the same thing, such as "a title". */
    public void skipRow(int line, String text, String as) {
        count("skipped-lines", location.atLine(line), text, "row", Message.of("skipped as " + as), "");
    }

    /**
     * Counts something that may happen to any number of a sheet's rows or cells. All of a kind get one warning, at the
     * first one's place, as in "3 rows were skipped".
     *
     * @param text what the warning quotes of this one
     */
    public void count(String code, Location place, String text, String noun, Message what, String advice) {
        report.count(new ReadReport.Tally(code, location, noun, what, Message.of(advice)), place, text);
    }

    /** What the upload field {@code list} says that this file or sheet is. */
    public Optional<Reading.Kind> listedKind() {
        List<String> names = Stream.of(sheet, location.file(), fileName(), stem())
                .filter(Objects::nonNull)
                .map(Names::normalised)
                .toList();
        Optional<Map.Entry<Reading.Kind, String>> entry = options.all(ReadFields.LIST).stream()
                .filter(each -> names.contains(Names.normalised(each.getValue())))
                .findFirst();
        entry.ifPresent(found -> report.noteFound(ReadFields.LIST, found.getValue()));
        return entry.map(Map.Entry::getKey);
    }

    /** The words of the sheet's name, or else of the file's. */
    public Words title() {
        return Words.of(requireNonNullElse(sheet, stem()));
    }

    /** The problem for a file that has only costs of this kind. */
    public ProblemType problemFor(CostKind kind) {
        return ProblemType.chosenFor(kind, options);
    }

    /** The file's name without its folders and extensions. */
    public String stem() {
        String stem = fileName().replaceFirst("(?i)(\\.[a-z]{1,5}|\\.geojson)?(\\.gz)?$", "");
        return stem.isBlank() ? "instance" : stem;
    }

    private String fileName() {
        return requireNonNullElse(location.file(), "").replaceFirst("^.*[/\\\\]", "");
    }
}
