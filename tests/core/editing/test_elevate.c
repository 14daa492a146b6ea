#include "room.h"

static void makes_a_cubic_of_a_parabola(void **state) {
    const sb_curve curve = parabola();
    sb_curve_buffer *out = buffer_in(&(room){0});
    assert_ok(sb_elevate_degree(&curve, out));
    assert_values(out->points, 1e-15, 1, 2, 1.0 / 3, 0, -1.0 / 3, -1.0 / 3, -1, 1);
    assert_values(out->knots, 0, 0, 0, 0, 0, 1, 1, 1, 1);
}

static void gives_points_of_weight_zero_a_place(void **state) {
    sb_curve curve = parabola();
    curve.weights = (double[]){0, 0, 3};
    curve.weight_count = 3;
    sb_curve_buffer *out = buffer_in(&(room){0});
    assert_ok(sb_elevate_degree(&curve, out));
    assert_values(out->weights, 1e-15, 0, 0, 1, 3);
    assert_values(out->points, 1e-15, 1, 2, 1.0 / 3, 0, -1, 1, -1, 1);
}

// A uniform quadratic span runs from the middle of one leg to the middle of the next.
static void clamps_a_single_open_span(void **state) {
    sb_curve curve = parabola();
    curve.knots = (double[]){0, 1, 2, 3, 4, 5};
    sb_curve_buffer *out = buffer_in(&(room){0});
    assert_ok(sb_elevate_degree(&curve, out));
    assert_values(out->points, 1e-15, 0.5, 0.5, 1.0 / 6, -0.5, -1.0 / 6, -2.0 / 3, -0.5, 0);
    assert_values(out->knots, 0, 2, 2, 2, 2, 3, 3, 3, 3);
}

// Evenly spaced points on a line stay so.
static void takes_a_segment_to_the_highest_degree(void **state) {
    sb_curve curve = parabola();
    curve.points = (double[]){0, 1, 32, 1, 64, 1};
    curve.knots = (double[]){2, 2, 2, 5, 5, 5};
    room rooms[2];
    while (curve.degree < SB_MAX_DEGREE) {
        sb_curve_buffer *out = buffer_in(rooms + curve.degree % 2);
        assert_ok(sb_elevate_degree(&curve, out));
        curve = out->curve;
    }
    for (int i = 0; i <= SB_MAX_DEGREE; i++) {
        assert_values(curve.points + 2 * i, 1e-12, i, 1);
    }
    assert_values(curve.knots + SB_MAX_DEGREE, 0, 2, 5);
    assert_status(sb_elevate_degree(&curve, buffer_in(&(room){0})), SB_DEGREE_TOO_LARGE);
}

static void keeps_a_circle_up_to_the_highest_degree(void **state) {
    sb_curve curve = unit_circle();
    curve.count = curve.weight_count = 5;
    curve.knot_count = 8;
    curve.knots = (double[]){0, 0, 0, 1, 1, 2, 2, 2};
    room rooms[2];
    while (curve.degree < SB_MAX_DEGREE) {
        sb_curve_buffer *out = buffer_in(rooms + curve.degree % 2);
        assert_ok(sb_elevate_degree(&curve, out));
        curve = out->curve;
    }
    double point[2];
    assert_ok(sb_evaluate(&curve, &(double){1.5}, 1, 0, point));
    assert_values(point, 1e-13, -sqrt(0.5), sqrt(0.5));
    assert_status(sb_elevate_degree(&curve, buffer_in(&(room){0})), SB_DEGREE_TOO_LARGE);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(makes_a_cubic_of_a_parabola),
        TEST(clamps_a_single_open_span),
        TEST(takes_a_segment_to_the_highest_degree),
        TEST(gives_points_of_weight_zero_a_place),
        TEST(keeps_a_circle_up_to_the_highest_degree),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
