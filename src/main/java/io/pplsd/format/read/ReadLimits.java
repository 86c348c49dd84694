package io.pplsd.format.read;

import static io.pplsd.model.input.Fault.BAD_SHAPE;
import static io.pplsd.model.input.Fault.PAST_LIMIT;

import io.pplsd.model.input.Location;

/**
 * Limits on the size of the input.
 *
 * @param maxSize the maximum number of places, variables or items
 * @param maxUnpackedBytes the maximum unpacked size of all files of one instance together
 * @param maxNesting the maximum nesting depth of JSON
 */
public record ReadLimits(int maxSize, int maxObjectives, long maxUnpackedBytes, int maxNesting) {

    /**
     * The limits of the command line and the library, which have no settings. Within them, only the heap limits an
     * instance.
     */
    public static final ReadLimits LOCAL = new ReadLimits(65_536, 8, Long.MAX_VALUE, 16);

    /** Returns the number of places, variables or items, or throws if it is out of range. */
    public int checkSize(long size, Location location) {
        if (size < 1) {
            throw location.invalid(
                    BAD_SHAPE, "the size is {size}, but an instance needs at least 1 place, variable or item.", size);
        }
        if (size > maxSize) {
            throw location.invalid(
                    PAST_LIMIT,
                    "a size of {size} is past the limit of {limit} places, variables or items.{=setting}",
                    size,
                    maxSize,
                    equals(LOCAL) ? "" : " The limit is the setting pplsd.instances.max-size.");
        }
        return (int) size;
    }

    /** Returns the number of objectives, or throws if it is out of range. */
    public int checkObjectives(long objectives, Location location) {
        if (objectives < 1 || objectives > maxObjectives) {
            throw location.invalid(
                    PAST_LIMIT,
                    "this makes {count} objectives, but an instance has 1 to {limit}.",
                    objectives,
                    maxObjectives);
        }
        return (int) objectives;
    }
}
