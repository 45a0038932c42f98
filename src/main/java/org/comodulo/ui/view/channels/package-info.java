/** The Channels tab: where the coupling is, and from when. */
@NullMarked
package org.comodulo.ui.view.channels;

import org.jspecify.annotations.NullMarked;
