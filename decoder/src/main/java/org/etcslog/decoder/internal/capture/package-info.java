/** Euroradio in a packet capture: pcap and pcapng, TCP, ALE and the safety layer. */
@NullMarked
package org.etcslog.decoder.internal.capture;

import org.jspecify.annotations.NullMarked;
