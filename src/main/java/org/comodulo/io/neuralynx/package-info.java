/** Neuralynx's continuously sampled channels. */
@NullMarked
package org.comodulo.io.neuralynx;

import org.jspecify.annotations.NullMarked;
