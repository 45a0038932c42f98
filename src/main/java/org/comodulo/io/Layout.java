package org.comodulo.io;

/** How a matrix or a table holds its signals. */
public enum Layout {
    /** Each column is a channel. */
    COLUMNS,
    /** Each row is a channel. */
    ROWS,
    /** There is one channel, and its trials lie along the shorter axis. */
    TRIALS
}
