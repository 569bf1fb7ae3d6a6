package org.etcslog.analyzer.internal.run;

import java.util.ArrayList;
import java.util.List;
import org.etcslog.decoder.EtcsId;
import org.etcslog.decoder.Payload;

/**
 * One element of a linking packet.
 *
 * @param group as the timeline codes it
 * @param metres from the group before it, or for the first from the packet's reference
 * @param accuracy in metres
 */
public record LinkedGroup(int group, double metres, int orientation, int reaction, double accuracy) {
    /** In one pass over the fields, since a long run has very many of these. */
    static List<LinkedGroup> of(Packet linking, long firstCountry) {
        List<LinkedGroup> groups = new ArrayList<>();
        Payload fields = linking.payload();
        double unit = linking.metres(1);
        long country = firstCountry;
        long distance = 0;
        long group = 0;
        long orientation = 0;
        long reaction = 0;
        for (int i = linking.from(); i < linking.to(); i++) {
            switch (fields.name(i)) {
                case "D_LINK" -> distance = fields.value(i);
                case "NID_C" -> country = fields.value(i);
                case "NID_BG" -> group = fields.value(i);
                case "Q_LINKORIENTATION" -> orientation = fields.value(i);
                case "Q_LINKREACTION" -> reaction = fields.value(i);
                case "Q_LOCACC" ->
                    groups.add(new LinkedGroup(
                            EtcsId.of(country, group),
                            unit * (double) distance,
                            (int) orientation,
                            (int) reaction,
                            (double) fields.value(i)));
                default -> {}
            }
        }
        return groups;
    }
}
