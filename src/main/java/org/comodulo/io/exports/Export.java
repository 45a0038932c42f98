package org.comodulo.io.exports;

import java.util.List;
import java.util.Optional;
import org.comodulo.io.array.Variable;
import org.comodulo.io.support.Draft;
import org.jspecify.annotations.Nullable;

/** A MATLAB file that an acquisition system's own software wrote. Each kind is recognised by its fields. */
public interface Export {
    /** The program, as the recording's format names it. */
    String system();

    /** What can be chosen as the variable to read a part alone. */
    List<String> parts();

    /** Whether a variable is one of those that the export consists of. */
    boolean owns(Variable variable);

    /** Adds one of the {@link #parts}, or with null all that can be read together. */
    void fill(Draft draft, @Nullable String part);

    /** The export that some variables are, if they are one. */
    static Optional<Export> in(List<Variable> variables) {
        return LabChartExport.in(variables)
                .or(() -> BiopacExport.in(variables))
                .or(() -> Spike2Export.in(variables))
                .or(() -> PlexonExport.in(variables))
                .or(() -> AlphaOmegaExport.in(variables));
    }
}
