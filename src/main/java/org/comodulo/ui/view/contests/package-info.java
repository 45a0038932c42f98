/** The "Compare measures" view. */
@NullMarked
package org.comodulo.ui.view.contests;

import org.jspecify.annotations.NullMarked;
