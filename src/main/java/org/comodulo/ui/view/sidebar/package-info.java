/** The side panel. */
@NullMarked
package org.comodulo.ui.view.sidebar;

import org.jspecify.annotations.NullMarked;
