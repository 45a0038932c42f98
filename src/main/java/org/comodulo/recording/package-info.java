/** What the data is: recordings, their channels, and the stretches of time they cover. */
@NullMarked
package org.comodulo.recording;

import org.jspecify.annotations.NullMarked;
