/** What the page shows of a timeline and an evaluation, as JSON. */
@NullMarked
package org.etcslog.workbench.internal.view;

import org.jspecify.annotations.NullMarked;
