/** The GLMs of Nadalin et al. (2019). */
@NullMarked
package org.comodulo.analysis.glm;

import org.jspecify.annotations.NullMarked;
