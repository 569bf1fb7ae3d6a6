package org.etcslog.decoder.internal.capture;

import java.nio.ByteBuffer;

/**
 * One captured frame.
 *
 * @param offset of its record in the file
 * @param time in epoch milliseconds
 */
record CapturedFrame(long offset, long time, int linkType, ByteBuffer frame) {}
