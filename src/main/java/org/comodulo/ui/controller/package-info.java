/** What the user can do, and which background work follows from each change. */
@NullMarked
package org.comodulo.ui.controller;

import org.jspecify.annotations.NullMarked;
