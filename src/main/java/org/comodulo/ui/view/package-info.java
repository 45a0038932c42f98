/** The panels, tabs and dialogs. */
@NullMarked
package org.comodulo.ui.view;

import org.jspecify.annotations.NullMarked;
