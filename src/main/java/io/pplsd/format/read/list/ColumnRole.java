package io.pplsd.format.read.list;

/** What a list's column can mean. The upload field {@code column} names these. */
public enum ColumnRole {
    LABEL,
    LATITUDE,
    LONGITUDE,
    X,
    Y,
    FROM,
    TO,
    DEMAND,
    SERVICE,
    EARLIEST,
    LATEST,
    PRIZE,
    /** A column that is not to be used, whatever its header. Several may have this role. */
    IGNORE
}
