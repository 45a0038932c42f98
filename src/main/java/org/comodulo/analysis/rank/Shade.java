package org.comodulo.analysis.rank;

import java.util.Locale;
import org.comodulo.coupling.ChannelRanking;

/** What the colours of a ranking's map stand for. */
public enum Shade {
    VALUE("Value"),
    Z("z"),
    CHANGE("Change");

    private final String label;

    Shade(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** What the channels are ranked by. */
    public static Shade leading(ChannelRanking ranking) {
        return ranking.request().baseline().isPresent() ? CHANGE : VALUE;
    }

    double of(ChannelRanking.Row row) {
        return switch (this) {
            case VALUE -> row.channel().value();
            case Z -> row.z();
            case CHANGE -> row.channel().change();
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
