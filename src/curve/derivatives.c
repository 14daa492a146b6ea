#include "curve/derivatives.h"

#include "curve/span.h"

// The k-th derivative is a spline of degree p - k whose points are divided differences.
static void difference(const double *knots, int span, int degree, sb_hom *points) {
    for (int j = 0; j < degree; j++) {
        const double factor = degree / (knots[span + 1 + j] - knots[span - degree + 1 + j]);
        points[j].v = sb_scale(sb_sub(points[j + 1].v, points[j].v), factor);
        points[j].w = (points[j + 1].w - points[j].w) * factor;
    }
}

static sb_hom blend(const double *basis, int degree, const sb_hom *points) {
    sb_hom sum = {{0, 0, 0}, 0};
    for (int j = 0; j <= degree; j++) {
        sum.v = sb_add(sum.v, sb_scale(points[j].v, basis[j]));
        sum.w += points[j].w * basis[j];
    }
    return sum;
}

static int strongest_point(const sb_curve *curve, int first, const double *basis) {
    int strongest = first;
    double most = 0;
    for (int j = 0; j <= curve->degree; j++) {
        const double pull = basis[j] * sb_weight(curve, first + j);
        if (pull > most) {
            most = pull;
            strongest = first + j;
        }
    }
    return strongest;
}

sb_vec sb_span_lifted_derivatives(const sb_curve *curve, int span, double u, int order,
                                  sb_hom *out) {
    const int degree = curve->degree;
    const int first = span - degree;
    double basis[SB_MAX_DEGREE + 1];
    sb_span_basis(curve->knots, span, degree, u, basis);
    const sb_vec origin =
        sb_load(curve->points, strongest_point(curve, first, basis), curve->dimension);
    sb_hom points[SB_MAX_DEGREE + 1];
    for (int j = 0; j <= degree; j++) {
        const double w = sb_weight(curve, first + j);
        const sb_vec offset = sb_sub(sb_load(curve->points, first + j, curve->dimension), origin);
        points[j] = (sb_hom){sb_scale(offset, w), w};
    }
    out[0] = blend(basis, degree, points);
    for (int k = 1; k <= order; k++) {
        if (k > degree) {
            out[k] = (sb_hom){{0, 0, 0}, 0};
            continue;
        }
        difference(curve->knots, span, degree - k + 1, points);
        sb_span_basis(curve->knots, span, degree - k, u, basis);
        out[k] = blend(basis, degree - k, points);
    }
    return origin;
}

// Leibniz's rule for A = wC, solved for the k-th derivative of C from the lower ones.
static sb_vec divide_by_weight(const sb_hom *lifted, int k, const sb_vec *lower) {
    sb_vec rest = lifted[k].v;
    double binomial = 1;
    for (int i = 1; i <= k; i++) {
        binomial = binomial * (k - i + 1) / i;
        rest = sb_sub(rest, sb_scale(lower[k - i], binomial * lifted[i].w));
    }
    return sb_divide(rest, lifted[0].w);
}

sb_status sb_span_derivatives(const sb_curve *curve, int span, double u, int order, sb_vec *out) {
    sb_hom lifted[SB_MAX_ORDER + 1];
    const sb_vec origin = sb_span_lifted_derivatives(curve, span, u, order, lifted);
    if (!(lifted[0].w > 0)) {
        return SB_WEIGHTS_VANISH;
    }
    out[0] = curve->weights ? sb_project(lifted[0]) : lifted[0].v;
    for (int k = 1; k <= order; k++) {
        out[k] = curve->weights ? divide_by_weight(lifted, k, out) : lifted[k].v;
        if (!sb_is_defined(out[k])) {
            return SB_DERIVATIVE_OVERFLOW;
        }
    }
    out[0] = sb_add(out[0], origin);
    return SB_OK;
}
