/** Works out the sampling rate and the gaps of files that give them by a name, a comment or time stamps. */
@NullMarked
package org.comodulo.io.timing;

import org.jspecify.annotations.NullMarked;
