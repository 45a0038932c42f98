package org.comodulo.analysis.glm;

import org.comodulo.analysis.Result;
import org.comodulo.coupling.Run;

/** What the GLMs give, for one span or for two conditions. */
public sealed interface GlmResult extends Result permits ModelsResult, ConditionsResult {
    Run run();
}
