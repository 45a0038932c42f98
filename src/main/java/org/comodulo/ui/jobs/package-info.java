/** Background work: the Task executor, and results that follow their inputs. */
@NullMarked
package org.comodulo.ui.jobs;

import org.jspecify.annotations.NullMarked;
