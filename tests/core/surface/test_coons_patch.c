#include "support/check.h"

static const double unit[] = {0, 0, 0, 1, 1, 1}, shifted[] = {2, 2, 2, 6, 6, 6};

static sb_curve parabola(const double *points, const double *knots) {
    return (sb_curve){2, 3, 3, 6, 0, points, knots, NULL};
}

// The boundaries of z = x^2 + y^2, which a Coons patch reproduces as it is a sum of two functions.
static const double sides[4][9] = {{0, 0, 0, 0, 0.5, 0, 0, 1, 1},
                                   {1, 0, 1, 1, 0.5, 1, 1, 1, 2},
                                   {0, 0, 0, 0.5, 0, 0, 1, 0, 1},
                                   {0, 1, 1, 0.5, 1, 1, 1, 1, 2}};

static void a_paraboloid_is_reproduced_from_any_domains(void **state) {
    const sb_curve a0 = parabola(sides[0], shifted), a1 = parabola(sides[1], unit);
    const sb_curve b0 = parabola(sides[2], unit), b1 = parabola(sides[3], shifted);
    const sb_coons_patch patch = {&a0, &a1, &b0, &b1};
    const double u = 0.25, v = 0.5;
    double point[3], normal[3];
    assert_ok(sb_evaluate_coons_patch(&patch, NULL, &u, 1, &v, 1, point, normal));
    assert_values(point, 1e-15, 0.25, 0.5, 0.3125);
    assert_values(normal, 1e-15, -1.0 / 3, -2.0 / 3, 2.0 / 3);
    assert_ok(
        sb_evaluate_coons_patch(&patch, (const double[]){1, 0, 0}, &u, 1, &v, 1, point, NULL));
    assert_values(point, 1e-15, 0.25, 0.5, 0.5);
    const sb_coons_patch apart = {&a0, &a1, &b1, &b0};
    assert_status(sb_evaluate_coons_patch(&apart, NULL, &u, 1, &v, 1, point, NULL),
                  SB_CORNERS_APART);
    assert_status(sb_evaluate_coons_patch(&patch, NULL, shifted, 1, &v, 1, point, NULL),
                  SB_OUT_OF_DOMAIN);
}

static void a_collapsed_boundary_has_a_normal(void **state) {
    const double left[] = {0, 0, 0, 0, 1, 0, 0, 2, 0}, right[] = {2, 0, 0, 1, 1, 0, 0, 2, 0};
    const double base[] = {0, 0, 0, 1, 0, 0, 2, 0, 0}, apex[] = {0, 2, 0, 0, 2, 0, 0, 2, 0};
    const sb_curve a0 = parabola(left, unit), a1 = parabola(right, unit);
    const sb_curve b0 = parabola(base, unit), b1 = parabola(apex, unit);
    const double u = 0.3, v = 1;
    double point[3], normal[3];
    assert_ok(sb_evaluate_coons_patch(&(sb_coons_patch){&a0, &a1, &b0, &b1}, NULL, &u, 1, &v, 1,
                                      point, normal));
    assert_values(normal, 1e-12, 0, 0, 1);
}

static void extreme_weights_leave_the_corner_its_normal(void **state) {
    sb_curve a0 = parabola(sides[0], unit), b0 = parabola(sides[2], unit);
    const sb_curve a1 = parabola(sides[1], unit), b1 = parabola(sides[3], unit);
    const double weights[] = {1e-100, 1e100, 1}, zero = 0;
    a0.weights = b0.weights = weights;
    a0.weight_count = b0.weight_count = 3;
    double point[3], normal[3];
    assert_ok(sb_evaluate_coons_patch(&(sb_coons_patch){&a0, &a1, &b0, &b1}, NULL, &zero, 1, &zero,
                                      1, point, normal));
    assert_values(normal, 1e-12, 0, 0, 1);
}

// The first boundary starts at a speed of 1e250, and its share is 1e99.
static void a_tangent_that_overflows_is_refused(void **state) {
    const double far[] = {0, 0, 0, 0, 0.5e50, 0, 0, 1, 1}, weights[] = {1e-100, 1e100, 1};
    const sb_curve a0 = {2, 3, 3, 6, 3, far, unit, weights}, a1 = parabola(sides[1], unit);
    const sb_curve b0 = parabola(sides[2], unit), b1 = parabola(sides[3], unit);
    const double shares[] = {1e99, 1, -1}, zero = 0;
    double point[3], normal[3];
    assert_status(sb_evaluate_coons_patch(&(sb_coons_patch){&a0, &a1, &b0, &b1}, shares, &zero, 1,
                                          &zero, 1, point, normal),
                  SB_DERIVATIVE_OVERFLOW);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(a_paraboloid_is_reproduced_from_any_domains),
        TEST(a_collapsed_boundary_has_a_normal),
        TEST(extreme_weights_leave_the_corner_its_normal),
        TEST(a_tangent_that_overflows_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
