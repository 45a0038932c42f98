/** The report: the chosen analyses of one selection as one document. */
@NullMarked
package org.comodulo.report;

import org.jspecify.annotations.NullMarked;
