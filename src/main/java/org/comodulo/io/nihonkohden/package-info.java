/** Nihon Kohden's .EEG files, with the names and the log that lie beside them. */
@NullMarked
package org.comodulo.io.nihonkohden;

import org.jspecify.annotations.NullMarked;
