/** The window's dialogs. */
@NullMarked
package org.comodulo.ui.view.dialogs;

import org.jspecify.annotations.NullMarked;
