package io.pplsd.instance;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * The limits on instances.
 *
 * @param maxSize the most places, variables or items
 * @param maxObjectives the most objectives
 * @param maxUnpackedSize the largest total size of a request's files after decompression
 * @param maxNesting the greatest nesting depth of JSON
 * @param uploadHeapShare the part of the heap that all instances being read or generated may take together
 * @param cacheHeapShare the part of the heap for the cache of recently used instances
 */
@ConfigurationProperties("pplsd.instances")
record InstanceSettings(
        @DefaultValue("10000") int maxSize,
        @DefaultValue("8") int maxObjectives,
        @DefaultValue("1GB") DataSize maxUnpackedSize,
        @DefaultValue("16") int maxNesting,
        @DefaultValue("0.25") double uploadHeapShare,
        @DefaultValue("0.1") double cacheHeapShare) {

    long uploadBytes() {
        return ofHeap(uploadHeapShare);
    }

    long cacheBytes() {
        return ofHeap(cacheHeapShare);
    }

    private static long ofHeap(double share) {
        return (long) (share * Runtime.getRuntime().maxMemory());
    }
}
