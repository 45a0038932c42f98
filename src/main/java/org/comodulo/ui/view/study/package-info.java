/** The Study view: the table of recordings, the figures over subjects, and each subject's values. */
@NullMarked
package org.comodulo.ui.view.study;

import org.jspecify.annotations.NullMarked;
