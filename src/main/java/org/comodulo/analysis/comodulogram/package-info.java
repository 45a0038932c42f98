/** The comodulogram. */
@NullMarked
package org.comodulo.analysis.comodulogram;

import org.jspecify.annotations.NullMarked;
