/** The frame of the window: its menus, banners and start screen, and the open recordings. */
@NullMarked
package org.comodulo.ui.view.shell;

import org.jspecify.annotations.NullMarked;
