package io.pplsd.model.draft;

import static io.pplsd.model.input.Fault.FILES_DISAGREE;
import static io.pplsd.model.input.Fault.UNKNOWN_NAME;

import io.pplsd.model.NamedCosts;
import io.pplsd.model.Notes;
import io.pplsd.model.SharedFields;
import io.pplsd.model.draft.FileContent.CostTable;
import io.pplsd.model.draft.FileContent.FleetSettings;
import io.pplsd.model.draft.FileContent.MapPoints;
import io.pplsd.model.draft.FileContent.NoteColumn;
import io.pplsd.model.input.Located;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.UploadField;
import io.pplsd.model.input.UploadOptions;
import io.pplsd.model.input.Warnings;
import io.pplsd.model.table.Coordinates;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The joined content of an instance's files, in the instance's order, before a problem validates and interprets it.
 *
 * @param reserve charges so many bytes to the upload's memory, and throws if there is no room
 */
public record Draft(
        String name,
        List<String> labels,
        List<FileContent> contents,
        UploadOptions options,
        Warnings warnings,
        LongConsumer reserve) {

    public <T extends FileContent> List<T> all(Class<T> kind) {
        return contents.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    public <T extends FileContent> Optional<T> first(Class<T> kind) {
        return all(kind).stream().findFirst();
    }

    /** The places' coordinates, if they have any. */
    public Optional<Coordinates> points() {
        return Stream.concat(Stream.ofNullable(display()), costs().stream().map(NamedCosts::table))
                .filter(Coordinates.class::isInstance)
                .map(Coordinates.class::cast)
                .findFirst();
    }

    public List<NamedCosts> costs() {
        return all(CostTable.class).stream().map(CostTable::costs).toList();
    }

    public @Nullable Coordinates display() {
        return all(MapPoints.class).stream().map(MapPoints::points).findFirst().orElse(null);
    }

    public Notes notes() {
        // Columns of one header from several lists become one, unless a row has another text in each.
        List<NoteColumn> all = new ArrayList<>();
        for (NoteColumn next : all(NoteColumn.class)) {
            int twin = IntStream.range(0, all.size())
                    .filter(at -> all.get(at).canMerge(next))
                    .findFirst()
                    .orElse(-1);
            if (twin < 0) {
                all.add(next);
            } else {
                all.set(twin, all.get(twin).merge(next));
            }
        }
        Map<String, List<String>> columns = new LinkedHashMap<>();
        Names.distinguished(all.stream().map(NoteColumn::header).toList())
                .forEach(header -> columns.put(header, all.get(columns.size()).texts()));
        return new Notes(columns);
    }

    /** A setting of the fleet, if a file states it. Only one may. */
    public <T> Optional<Located<T>> stated(Function<FleetSettings, @Nullable Located<T>> setting) {
        return all(FleetSettings.class).stream()
                .<Located<T>>flatMap(file -> Stream.ofNullable(setting.apply(file)))
                .reduce((first, second) -> {
                    if (!first.value().equals(second.value())) {
                        throw second.location()
                                .invalid(FILES_DISAGREE, "an earlier file gives this too. Give it once.");
                    }
                    return first;
                });
    }

    /** The value of an upload field, or else the setting that a file states. */
    public <T> Optional<Located<T>> setting(
            UploadField<T> field, Function<FleetSettings, @Nullable Located<T>> inFile) {
        return Optional.ofNullable(options.get(field))
                .map(value -> new Located<>(value, field.location()))
                .or(() -> stated(inFile));
    }

    /** The names of objectives that are not the costs: those of the upload field if it does not name the costs, with repeats numbered. */
    public List<String> objectiveNames(List<String> fromFiles) {
        return Names.distinguished(
                namesCosts() ? fromFiles : options.perObjective(SharedFields.OBJECTIVE_NAMES, fromFiles));
    }

    /**
     * Whether the upload field {@code objectiveNames} names the costs of a problem whose objectives are not its costs.
     * Costs keep their names if a file refers to them by name, or if a speed or a map made one of them.
     */
    public boolean namesCosts() {
        return options.all(SharedFields.OBJECTIVE_NAMES).size() == costs().size()
                && costs().stream().noneMatch(each -> each.table() instanceof Coordinates points && points.speed() != 0)
                && costs().stream().allMatch(each -> each.profile() == null)
                && stated(FleetSettings::objectives).isEmpty()
                && stated(FleetSettings::travelTime).isEmpty();
    }

    public int size() {
        return labels.size();
    }

    /**
     * Resolves an upload field that holds an index or a label, or returns null if it is absent. A number is an
     * index, even if the labels are numbers, unless no place has that index.
     */
    public @Nullable Integer index(UploadField<String> field) {
        String text = options.get(field);
        if (text == null) {
            return null;
        }
        if (text.matches("\\d{1,18}") && Long.parseLong(text) < size()) {
            return Integer.parseInt(text);
        }
        int labelled = Names.indexOf(text, labels);
        labelled = labelled >= 0
                ? labelled
                : PlaceIndex.of(this)
                        .named(text)
                        .filter(any -> !text.matches("[-+.,\\d\\h]*"))
                        .findFirst()
                        .orElse(-1);
        if (labelled < 0) {
            throw field.location()
                    .malformed(
                            UNKNOWN_NAME,
                            "{text} is neither one of the labels nor an index from 0 to {last}.",
                            text,
                            size() - 1);
        }
        return labelled;
    }

    /** Warns of something that has no one place in the files. */
    public void warn(String code, String template, Object... values) {
        warnings.warn(code, Location.NOWHERE, template, values);
    }
}
