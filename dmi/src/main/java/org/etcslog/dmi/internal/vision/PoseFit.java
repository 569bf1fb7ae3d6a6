package org.etcslog.dmi.internal.vision;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The small change of a pose that best explains where landmarks were found. Those that disagree count for little. */
final class PoseFit {
    private static final int PARAMETERS = 8;
    private static final int ROUNDS = 4;

    private final double unit;
    private final List<Offset> offsets = new ArrayList<>();

    /** How far each kind of change is expected to move a landmark at the unit's distance from the middle, in cells. */
    record Freedom(double shift, double turn, double zoom, double stretch, double tilt) {}

    @SuppressWarnings("ArrayRecordComponent")
    private record Offset(double[] slopes, double found, double deviation) {}

    PoseFit(double unit) {
        this.unit = unit;
    }

    /** The landmark of this cell was found so far along this direction, give or take the deviation. */
    void add(double x, double y, double towardsX, double towardsY, double found, double deviation) {
        double u = x / unit;
        double v = y / unit;
        double outwards = u * towardsX + v * towardsY;
        double[] slopes = {
            towardsX,
            towardsY,
            u * towardsY - v * towardsX,
            outwards,
            u * towardsX - v * towardsY,
            v * towardsX + u * towardsY,
            -u * outwards,
            -v * outwards
        };
        offsets.add(new Offset(slopes, found, deviation));
    }

    void addPoint(double x, double y, double foundX, double foundY, double deviation) {
        add(x, y, 1, 0, foundX - x, deviation);
        add(x, y, 0, 1, foundY - y, deviation);
    }

    Pose solve(Freedom freedom) {
        double[] expected = {
            freedom.shift,
            freedom.shift,
            freedom.turn,
            freedom.zoom,
            freedom.stretch,
            freedom.stretch,
            freedom.tilt,
            freedom.tilt
        };
        DMatrixRMaj change = new DMatrixRMaj(PARAMETERS, 1);
        for (int round = 0; round < ROUNDS; round++) {
            DMatrixRMaj normal = new DMatrixRMaj(PARAMETERS, PARAMETERS);
            DMatrixRMaj pull = new DMatrixRMaj(PARAMETERS, 1);
            for (int i = 0; i < PARAMETERS; i++) {
                normal.set(i, i, 1 / (expected[i] * expected[i]));
            }
            double tolerance = 1.5 * (1 << (ROUNDS - 1 - round));
            for (Offset offset : offsets) {
                double left = offset.found;
                for (int i = 0; i < PARAMETERS; i++) {
                    left -= offset.slopes[i] * change.data[i];
                }
                double weight = 1 / (offset.deviation * offset.deviation + left * left / (tolerance * tolerance));
                for (int i = 0; i < PARAMETERS; i++) {
                    pull.data[i] += weight * offset.slopes[i] * offset.found;
                    for (int j = 0; j < PARAMETERS; j++) {
                        normal.data[i * PARAMETERS + j] += weight * offset.slopes[i] * offset.slopes[j];
                    }
                }
            }
            CommonOps_DDRM.solve(normal, pull, change);
        }
        double[] p = change.data;
        return new Pose(
                1 + (p[3] + p[4]) / unit,
                (p[5] - p[2]) / unit,
                p[0],
                (p[5] + p[2]) / unit,
                1 + (p[3] - p[4]) / unit,
                p[1],
                p[6] / (unit * unit),
                p[7] / (unit * unit));
    }
}
