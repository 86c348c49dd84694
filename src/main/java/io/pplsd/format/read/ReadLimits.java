package io.pplsd.format.read;

import io.pplsd.model.input.Location;

/**
 * The stated limits on what is read.
 *
 * @param maxSize the most cities or variables
 * @param maxUnpackedBytes for all the files of one instance together
 * @param maxNesting the deepest JSON
 */
public record ReadLimits(int maxSize, int maxObjectives, long maxUnpackedBytes, int maxNesting) {

    /** For the command line and the library, which have no settings. Only the heap limits them, below this size. */
    public static final ReadLimits LOCAL = new ReadLimits(65_536, 8, Long.MAX_VALUE, 16);

    /** Gives back a number of cities or variables that is within the limit. */
    public int checkSize(long size, Location location) {
        if (size < 1) {
            throw location.invalid("the size is " + size + ", but an instance needs at least 1 city or variable.");
        }
        if (size > maxSize) {
            throw location.invalid("a size of " + size + " is past the limit of " + maxSize + " cities or variables."
                    + (equals(LOCAL) ? "" : " The limit is the setting pplsd.instances.max-size."));
        }
        return (int) size;
    }

    /** Gives back a number of objectives that is within the limit. */
    public int checkObjectives(long objectives, Location location) {
        if (objectives < 1 || objectives > maxObjectives) {
            throw location.invalid(
                    "this makes " + objectives + " objectives, but an instance has 1 to " + maxObjectives + ".");
        }
        return (int) objectives;
    }
}
