/** What every analysis declares, and the options, words and outputs that analyses share. */
@NullMarked
package org.comodulo.analysis;

import org.jspecify.annotations.NullMarked;
