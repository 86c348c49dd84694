package io.pplsd.model.draft;

import io.pplsd.model.input.Located;
import io.pplsd.model.road.RoadProfile;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A row of a list of vehicles, before its places and the unit of the distances are known.
 *
 * @param row its times are in minutes; a limit or a rate on the distance is under the name of a {@link io.pplsd.model.UnitOfLength}, or else
 *     under {@link #ANY_LENGTH}
 * @param aliases the other names by which stops and plans may refer to it, which several rows may share
 * @param speed in kilometres an hour
 * @param profile null if it is that of the upload field {@code roads}
 */
public record ListedVehicle(
        Located<VehicleRow> row,
        List<String> aliases,
        @Nullable PlaceReference start,
        @Nullable PlaceReference end,
        @Nullable BigDecimal speed,
        @Nullable RoadProfile profile) {
    public static final String ANY_LENGTH = "distance";

    /** The capacity in a dimension whose cell is empty. */
    public static final BigDecimal UNLIMITED = BigDecimal.TEN.pow(18);

    public Stream<PlaceReference> places() {
        return Stream.concat(Stream.ofNullable(start), Stream.ofNullable(end));
    }
}
