/** The driver's display of ERA_ERTMS_015560: one drawing of it, and what pictures and films of it show. */
@NullMarked
package org.etcslog.dmi;

import org.jspecify.annotations.NullMarked;
