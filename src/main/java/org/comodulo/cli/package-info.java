/** The command line. */
@NullMarked
package org.comodulo.cli;

import org.jspecify.annotations.NullMarked;
