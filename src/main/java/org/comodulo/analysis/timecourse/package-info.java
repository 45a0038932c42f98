/** Measures in sliding windows, and the ranking of channels. */
@NullMarked
package org.comodulo.analysis.timecourse;

import org.jspecify.annotations.NullMarked;
