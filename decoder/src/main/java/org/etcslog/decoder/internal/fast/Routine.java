package org.etcslog.decoder.internal.fast;

import org.etcslog.decoder.internal.layout.Layout;

/** One {@link Layout}, compiled. */
final class Routine {
    final int[] code;
    final boolean packet;

    /** Whether it is packet 255. */
    final boolean endsPackets;

    Routine(Layout layout) {
        code = Assembler.assemble(layout);
        packet = layout.section().isPacket();
        endsPackets = packet && layout.number() == Layout.END_OF_INFORMATION;
    }
}
