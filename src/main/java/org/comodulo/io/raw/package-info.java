/** Interleaved samples with no header, described by the user or by Neuroscope. */
@NullMarked
package org.comodulo.io.raw;

import org.jspecify.annotations.NullMarked;
