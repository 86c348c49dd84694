package io.pplsd.format.read.understand;

import io.pplsd.format.read.Reading;
import io.pplsd.format.read.understand.column.ListTable;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.ProblemType;
import io.pplsd.model.SharedFields;
import io.pplsd.model.UnitOfTime;
import io.pplsd.model.draft.FileContent;
import io.pplsd.model.input.UploadOptions;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A file or a sheet that has been decoded. Which columns of a list of stops matter depends on the other files, so such a list is typed after those. */
@FunctionalInterface
public interface Source {

    ParsedFile understand(Hints hints);

    /** Its rows and columns, if it is such a list. */
    default Optional<ListTable> list() {
        return Optional.empty();
    }

    /**
     * What the upload fields and the other files tell.
     *
     * @param problem the one that they name or imply
     * @param timed whether they give a travel time
     * @param unitKnown whether its unit is known, so that the stops' times may be in another
     * @param lists all lists of stops, places, depots and vehicles, and the earlier plan's sheets
     */
    record Hints(@Nullable ProblemType problem, boolean timed, boolean unitKnown, List<ListTable> lists) {

        public Stream<ListTable> lists(Reading.Kind kind) {
            return lists.stream().filter(list -> list.kind() == kind);
        }

        /** The hints of an upload. Takes whether the upload field or a list of vehicles gives a speed. */
        public static Hints of(List<ParsedFile> files, List<ListTable> lists, boolean speed, UploadOptions options) {
            List<NamedCosts> costs =
                    files.stream().flatMap(file -> file.costs().stream()).toList();
            boolean ofFleet = lists.stream()
                    .anyMatch(list -> list.kind() != Reading.Kind.STOPS && list.kind() != Reading.Kind.PLACES);
            return new Hints(
                    Stream.concat(
                                    Stream.ofNullable(options.get(ProblemType.FIELD)),
                                    Stream.concat(
                                                    Stream.of(ProblemType.chosenBy(options)),
                                                    files.stream().map(ParsedFile::problem))
                                            .filter(type -> type.uses(FileContent.StopList.class)))
                            .findFirst()
                            .orElse(ofFleet ? ProblemType.using(FileContent.StopList.class) : null),
                    speed
                            || options.has(SharedFields.TRAVEL_TIME)
                            || NamedCosts.usualTravelTime(costs).isPresent(),
                    speed
                            || options.has(SharedFields.TIME_UNIT)
                            || costs.stream()
                                    .anyMatch(each -> each.unit() != null
                                            || UnitOfTime.endingOf(each.name()).isPresent()),
                    lists);
        }
    }
}
