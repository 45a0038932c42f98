/** Rules that find states, such as running or theta, in a signal. */
@NullMarked
package org.comodulo.analysis.states;

import org.jspecify.annotations.NullMarked;
