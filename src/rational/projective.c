// Projective maps of the plane, as 3 by 3 matrices that act on (x, y, 1).
#include "curve/homogeneous.h"
#include "polygon/polygon.h"
#include "rational/rational.h"

#include <string.h>

// A corner whose triangle is a smaller part of the frame than this counts as straight.
#define FLATTEST_CORNER 1e-9

// Twice the signed area of the triangle of the other three corners.
static double area_without(const double *corners, int left_out) {
    const sb_vec first = sb_load(corners, (left_out + 1) % 4, 2);
    return sb_cross(sb_sub(sb_load(corners, (left_out + 2) % 4, 2), first),
                    sb_sub(sb_load(corners, (left_out + 3) % 4, 2), first))
        .z;
}

// Writes each of those areas as a part of the whole. All are positive just for a convex frame.
static sb_status corner_shares(const double *corners, double *shares) {
    SB_TRY(sb_points_check(corners, 4, 2, NULL));
    const double whole = area_without(corners, 0) + area_without(corners, 2);
    for (int i = 0; i < 4; i++) {
        shares[i] = whole != 0 ? area_without(corners, i) / whole : 0;
        if (shares[i] < FLATTEST_CORNER) {
            return SB_FRAME_NOT_CONVEX;
        }
    }
    return SB_OK;
}

// A point's barycentric coordinates in the first three corners, each times a factor, are its
// image's homogeneous ones. The factors are those that also bring the fourth corner home.
sb_status sb_projective_map(const double *from, const double *to, double *matrix) {
    double before[4];
    double after[4];
    SB_TRY(corner_shares(from, before));
    SB_TRY(corner_shares(to, after));
    sb_vec rows[3] = {{0, 0, 0}};
    for (int i = 0; i < 3; i++) {
        const sb_vec next = sb_load(from, (i + 1) % 3, 2);
        const sb_vec side = sb_sub(sb_load(from, (i + 2) % 3, 2), next);
        const sb_vec coordinate =
            sb_divide((sb_vec){-side.y, side.x, sb_cross(next, side).z}, area_without(from, 3));
        const sb_vec term = sb_scale(coordinate, after[i] / before[i] / (after[0] / before[0]));
        rows[0] = sb_add(rows[0], sb_scale(term, to[2 * i]));
        rows[1] = sb_add(rows[1], sb_scale(term, to[2 * i + 1]));
        rows[2] = sb_add(rows[2], term);
    }
    for (int row = 0; row < 3; row++) {
        if (!sb_is_defined(rows[row])) {
            return SB_BAD_MATRIX;
        }
        sb_store(matrix, row, 3, rows[row]);
    }
    return SB_OK;
}

sb_status sb_map_points(const double *matrix, const double *points, int count, int dimension,
                        double *images, double *divisors) {
    SB_TRY(sb_points_check(points, count, dimension, NULL));
    if (dimension != 2) {
        return SB_NOT_PLANAR;
    }
    if (sb_points_check(matrix, 3, 3, NULL) != SB_OK) {
        return SB_BAD_MATRIX;
    }
    for (int i = 0; i < count; i++) {
        const sb_vec point = {points[2 * i], points[2 * i + 1], 1};
        divisors[i] = sb_dot(sb_load(matrix, 2, 3), point);
        for (int axis = 0; axis < 2; axis++) {
            images[2 * i + axis] =
                divisors[i] > 0 ? sb_dot(sb_load(matrix, axis, 3), point) / divisors[i] : INFINITY;
            if (!sb_is_usable(images[2 * i + axis])) {
                return SB_BEYOND_HORIZON;
            }
        }
    }
    return SB_OK;
}

sb_status sb_map_curve(const double *matrix, const sb_curve *curve, sb_curve_buffer *out) {
    SB_TRY(sb_curve_check(curve, NULL));
    SB_TRY(sb_curve_reserve(out, curve->degree, curve->dimension, curve->count, true));
    SB_TRY(sb_map_points(matrix, curve->points, curve->count, curve->dimension, out->points,
                         out->weights));
    memcpy(out->knots, curve->knots, (size_t)curve->knot_count * sizeof(double));
    for (int i = 0; i < curve->count; i++) {
        out->weights[i] *= sb_weight(curve, i);
        if (!sb_is_usable(out->weights[i])) {
            return SB_WEIGHTS_OUT_OF_RANGE;
        }
    }
    return SB_OK;
}
