#include "curve/derivatives.h"
#include "curve/span.h"
#include "surface/net.h"

#include <stdlib.h>

#define CORNER_GAP 1e-6
#define INWARDS 1e-7
#define DUST 1e-12

// Two opposite boundaries at one parameter: the points and, if wanted, the derivatives on [0, 1].
typedef struct rung {
    double t;
    sb_vec ends[2][2];
} rung;

typedef struct blend {
    const sb_coons_patch *patch;
    const double *shares;
    int order;
    sb_vec corners[2][2]; // by u, then v
    double size;
} blend;

static sb_status find_rung(const blend *b, bool along_u, double t, rung *out) {
    SB_TRY(sb_clamp_parameter(0, 1, &t));
    out->t = t;
    const sb_curve *sides[2][2] = {{b->patch->a0, b->patch->a1}, {b->patch->b0, b->patch->b1}};
    for (int k = 0; k < 2; k++) {
        const sb_curve *curve = sides[along_u][k];
        const double from = curve->knots[curve->degree], to = curve->knots[curve->count];
        const double u = fmax(from, fmin(to, (1 - t) * from + t * to));
        const int span = sb_find_span(curve->knots, curve->degree, curve->count, u);
        out->ends[k][1] = (sb_vec){0, 0, 0};
        SB_TRY(sb_span_derivatives(curve, span, u, b->order, out->ends[k]));
        out->ends[k][1] = sb_scale(out->ends[k][1], to - from);
    }
    return SB_OK;
}

static sb_vec mix(const blend *b, sb_vec ruled_a, sb_vec ruled_b, sb_vec bilinear) {
    return sb_add(sb_scale(ruled_a, b->shares[0]),
                  sb_add(sb_scale(ruled_b, b->shares[1]), sb_scale(bilinear, b->shares[2])));
}

static sb_vec point_at(const blend *b, const rung *u, const rung *v) {
    return mix(b, sb_lerp(v->ends[0][0], v->ends[1][0], u->t),
               sb_lerp(u->ends[0][0], u->ends[1][0], v->t),
               sb_lerp(sb_lerp(b->corners[0][0], b->corners[0][1], v->t),
                       sb_lerp(b->corners[1][0], b->corners[1][1], v->t), u->t));
}

// Zero where the tangents span no plane.
static sb_status find_normal(const blend *b, const rung *u, const rung *v, sb_vec *out) {
    const sb_vec(*c)[2] = b->corners;
    const sb_vec by_u =
        mix(b, sb_sub(v->ends[1][0], v->ends[0][0]), sb_lerp(u->ends[0][1], u->ends[1][1], v->t),
            sb_lerp(sb_sub(c[1][0], c[0][0]), sb_sub(c[1][1], c[0][1]), v->t));
    const sb_vec by_v =
        mix(b, sb_lerp(v->ends[0][1], v->ends[1][1], u->t), sb_sub(u->ends[1][0], u->ends[0][0]),
            sb_lerp(sb_sub(c[0][1], c[0][0]), sb_sub(c[1][1], c[1][0]), u->t));
    if (!sb_is_defined(by_u) || !sb_is_defined(by_v)) {
        return SB_DERIVATIVE_OVERFLOW;
    }
    // Extreme weights make tangents so long that their product would overflow.
    const sb_vec product = sb_cross(sb_divide(by_u, fmax(b->size, sb_reach(by_u))),
                                    sb_divide(by_v, fmax(b->size, sb_reach(by_v))));
    *out = sb_reach(product) > DUST ? sb_unit_or_zero(product) : (sb_vec){0, 0, 0};
    return SB_OK;
}

static sb_status write_normal(const blend *b, const rung *u, const rung *v, double *out) {
    sb_vec normal;
    SB_TRY(find_normal(b, u, v, &normal));
    if (sb_reach(normal) == 0) {
        rung near_u, near_v;
        SB_TRY(find_rung(b, true, u->t + copysign(INWARDS, 0.5 - u->t), &near_u));
        SB_TRY(find_rung(b, false, v->t + copysign(INWARDS, 0.5 - v->t), &near_v));
        SB_TRY(find_normal(b, &near_u, &near_v, &normal));
    }
    sb_store(out, 0, 3, normal);
    return SB_OK;
}

static sb_status check_boundaries(blend *b) {
    const sb_curve *curves[] = {b->patch->a0, b->patch->a1, b->patch->b0, b->patch->b1};
    for (int k = 0; k < 4; k++) {
        const sb_curve *curve = curves[k];
        SB_TRY(sb_curve_check(curve, NULL));
        if (curve->dimension != curves[0]->dimension) {
            return SB_BAD_DIMENSION;
        }
        const sb_vec origin = sb_load(curves[0]->points, 0, curve->dimension);
        for (int i = 0; i < curve->count; i++) {
            const sb_vec point = sb_load(curve->points, i, curve->dimension);
            b->size = fmax(b->size, sb_reach(sb_sub(point, origin)));
        }
    }
    b->size = b->size > 0 ? b->size : 1;
    return SB_OK;
}

static sb_status find_corners(blend *b) {
    for (int i = 0; i < 2; i++) {
        for (int j = 0; j < 2; j++) {
            rung u, v;
            SB_TRY(find_rung(b, true, i, &u));
            SB_TRY(find_rung(b, false, j, &v));
            const sb_vec corner = b->corners[i][j] = v.ends[i][0];
            if (sb_reach(sb_sub(corner, u.ends[j][0])) >
                CORNER_GAP * b->size + DUST * sb_reach(corner)) {
                return SB_CORNERS_APART;
            }
        }
    }
    return SB_OK;
}

static sb_status write_grid(const blend *b, const double *us, int u_count, const double *vs,
                            int v_count, rung *rungs, double *points, double *normals) {
    for (int j = 0; j < v_count; j++) {
        SB_TRY(find_rung(b, false, vs[j], &rungs[j]));
    }
    for (int i = 0, index = 0; i < u_count; i++) {
        rung u;
        SB_TRY(find_rung(b, true, us[i], &u));
        for (int j = 0; j < v_count; j++, index++) {
            sb_store(points, index, b->patch->a0->dimension, point_at(b, &u, &rungs[j]));
            if (normals) {
                SB_TRY(write_normal(b, &u, &rungs[j], normals + 3 * index));
            }
        }
    }
    return SB_OK;
}

sb_status sb_evaluate_coons_patch(const sb_coons_patch *patch, const double *shares,
                                  const double *us, int u_count, const double *vs, int v_count,
                                  double *points, double *normals) {
    static const double coons[] = {1, 1, -1};
    blend b = {.patch = patch, .shares = shares ? shares : coons, .order = normals ? 1 : 0};
    SB_TRY(sb_grid_check(u_count, v_count));
    SB_TRY(check_boundaries(&b));
    SB_TRY(find_corners(&b));
    if (!sb_is_usable(fabs(b.shares[0]) + fabs(b.shares[1]) + fabs(b.shares[2]))) {
        return SB_BAD_COEFFICIENT;
    }
    rung *rungs = malloc(sizeof *rungs * (size_t)(v_count + 1));
    if (!rungs) {
        return SB_OUT_OF_MEMORY;
    }
    const sb_status status = write_grid(&b, us, u_count, vs, v_count, rungs, points, normals);
    free(rungs);
    return status;
}
