// Horner's rule on two parameters at once. One loop is written, and the compiler makes a copy for
// each kind of curve, in which the tests on `kind` are gone and the short loops unrolled.
#include "curve/power_span.h"

#include <stddef.h>
#include <string.h>

#ifdef __GNUC__

#define SPECIALISED static inline __attribute__((always_inline))

typedef double pair __attribute__((vector_size(2 * sizeof(double))));
typedef long long mask __attribute__((vector_size(sizeof(pair))));

typedef struct loop_kind {
    int dimension;
    bool rational;
    int order;
    bool cubic; // or lower: the missing terms are zero
} loop_kind;

enum { WEIGHT = 3, MOST_VALUES = 3 * (SB_POWER_MAX_ORDER + 1) };

typedef struct jet {
    pair value, first, second;
} jet;

SPECIALISED pair both(double value) {
    return (pair){value, value};
}

// The first two rounds are written out, so that no zero is multiplied. The degree is at least 3.
SPECIALISED jet horner(const sb_power_span *power, int degree, int column, pair s) {
    const pair top = both(power->terms[degree][column]);
    jet sum = {top * s + both(power->terms[degree - 1][column]), top, top};
    sum.first = top * s + sum.value;
    sum.value = sum.value * s + both(power->terms[degree - 2][column]);
    for (int k = degree - 3; k >= 0; k--) {
        sum.second = sum.second * s + sum.first;
        sum.first = sum.first * s + sum.value;
        sum.value = sum.value * s + both(power->terms[k][column]);
    }
    sum.second += sum.second;
    return sum;
}

// Writes the point and two derivatives; what the caller does not read is never computed.
SPECIALISED void evaluate_pair(loop_kind kind, const sb_power_span *power, pair u, pair *values) {
    const int degree = kind.cubic ? 3 : power->degree;
    const pair s = u - both(power->middle);
    const jet w = horner(power, degree, WEIGHT, s);
    const pair inverse = both(1) / w.value;
    for (int axis = 0; axis < kind.dimension; axis++) {
        jet c = horner(power, degree, axis, s);
        if (kind.rational) {
            c.value *= inverse;
            c.first = (c.first - w.first * c.value) * inverse;
            c.second = (c.second - (w.first + w.first) * c.first - w.second * c.value) * inverse;
            c.value += both(power->origin[axis]);
        }
        values[axis] = c.value;
        values[kind.dimension + axis] = c.first;
        values[2 * kind.dimension + axis] = c.second;
    }
}

SPECIALISED void store_lane(const pair *values, int size, int lane, double *out) {
    for (int j = 0; j + 1 < size; j += 2) {
        const pair neighbours = {values[j][lane], values[j + 1][lane]};
        memcpy(out + j, &neighbours, sizeof neighbours);
    }
    if (size % 2) {
        out[size - 1] = values[size - 1][lane];
    }
}

SPECIALISED bool holds_both(const sb_power_span *power, pair u) {
    const mask inside = (mask)((both(power->from) < u) & (u < both(power->to)));
#ifdef __wasm_simd128__
    return __builtin_wasm_all_true_i64x2(inside);
#else
    return inside[0] & inside[1];
#endif
}

SPECIALISED int run(loop_kind kind, const sb_power_span *restrict power, const double *us,
                    int u_count, double *restrict out) {
    const int size = (kind.order + 1) * kind.dimension;
    pair values[MOST_VALUES];
    int i = 0;
    for (; i + 1 < u_count; i += 2, out += 2 * size) {
        pair u;
        memcpy(&u, us + i, sizeof u);
        if (!holds_both(power, u)) {
            break;
        }
        evaluate_pair(kind, power, u, values);
        store_lane(values, size, 0, out);
        store_lane(values, size, 1, out + size);
    }
    if (i < u_count && sb_power_span_holds(power, us[i])) {
        evaluate_pair(kind, power, both(us[i]), values);
        store_lane(values, size, 0, out);
        i++;
    }
    return i;
}

#define FOR_ORDERS(DO, dimension, rational)                                                        \
    DO(dimension, rational, 0) DO(dimension, rational, 1) DO(dimension, rational, 2)
#define FOR_KINDS(DO)                                                                              \
    FOR_ORDERS(DO, 2, 0) FOR_ORDERS(DO, 2, 1) FOR_ORDERS(DO, 3, 0) FOR_ORDERS(DO, 3, 1)

#define DEFINE_LOOP(dimension, rational, order)                                                    \
    static int loop_##dimension##rational##order(const sb_power_span *restrict power,              \
                                                 const double *us, int u_count,                    \
                                                 double *restrict out) {                           \
        return power->degree <= 3                                                                  \
                   ? run((loop_kind){dimension, rational, order, true}, power, us, u_count, out)   \
                   : run((loop_kind){dimension, rational, order, false}, power, us, u_count, out); \
    }
FOR_KINDS(DEFINE_LOOP)

#define LIST_LOOP(dimension, rational, order)                                                      \
    [(dimension)-2][rational][order] = loop_##dimension##rational##order,
static sb_horner *const loops[2][2][SB_POWER_MAX_ORDER + 1] = {FOR_KINDS(LIST_LOOP)};

sb_horner *sb_horner_for(const sb_curve *curve, int order) {
    if (curve->degree > SB_POWER_MAX_DEGREE || order > SB_POWER_MAX_ORDER) {
        return NULL;
    }
    return loops[curve->dimension - 2][curve->weights != NULL][order];
}

#else

// Without vector extensions everything takes the stable path.
sb_horner *sb_horner_for(const sb_curve *curve, int order) {
    (void)curve;
    (void)order;
    return NULL;
}

#endif
