package org.comodulo.replication;

import java.util.Locale;

/** The papers whose simulation studies can be rerun, by first author. */
public enum Paper {
    NADALIN,
    ONSLOW,
    PENNY,
    GERBER,
    COLE;

    public String author() {
        return name().charAt(0) + toString().substring(1);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
