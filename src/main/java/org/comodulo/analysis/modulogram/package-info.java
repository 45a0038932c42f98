/** The amplitude-by-phase histogram over time. */
@NullMarked
package org.comodulo.analysis.modulogram;

import org.jspecify.annotations.NullMarked;
