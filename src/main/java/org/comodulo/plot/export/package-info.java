/** Figures, tables and articles as files. */
@NullMarked
package org.comodulo.plot.export;

import org.jspecify.annotations.NullMarked;
