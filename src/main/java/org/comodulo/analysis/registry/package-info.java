/** The list of every analysis. */
@NullMarked
package org.comodulo.analysis.registry;

import org.jspecify.annotations.NullMarked;
