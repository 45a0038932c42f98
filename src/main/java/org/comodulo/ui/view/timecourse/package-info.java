/** The Time course tab. */
@NullMarked
package org.comodulo.ui.view.timecourse;

import org.jspecify.annotations.NullMarked;
