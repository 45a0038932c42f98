/** "Is it real?": the evidence on spurious coupling. */
@NullMarked
package org.comodulo.analysis.check;

import org.jspecify.annotations.NullMarked;
