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
    PRIZE
}
