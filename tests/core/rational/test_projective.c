#include "support/check.h"
#include "support/naive.h"
#include "support/random.h"

#include "room.h"

static const double square[] = {0, 0, 1, 0, 1, 1, 0, 1};

static void a_square_goes_to_a_trapezium(void **state) {
    double matrix[9];
    assert_ok(sb_projective_map(square, (const double[]){0, 0, 1, 0, 0.5, 0.5, 0, 0.5}, matrix));
    assert_values(matrix, 1e-15, 1, 0, 0, 0, 1, 0, 0, 1, 1);
}

static void random_frame(rng *random, double radius, double *corners) {
    const double turn = random_int(random, 0, 1) ? 1.57 : -1.57;
    for (int i = 0; i < 4; i++) {
        const double angle = turn * i + random_real(random, -0.2, 0.2);
        corners[2 * i] = radius * cos(angle);
        corners[2 * i + 1] = radius * sin(angle);
    }
}

static void the_mapped_curve_is_the_image_of_the_curve(void **state) {
    rng random = {35};
    for (int trial = 0; trial < 200; trial++) {
        const double scale = pow(10, random_int(&random, -6, 6));
        double from[8];
        double to[8];
        double matrix[9];
        double images[8];
        double divisors[4];
        random_frame(&random, 30, from);
        random_frame(&random, scale, to);
        assert_ok(sb_projective_map(from, to, matrix));
        assert_ok(sb_map_points(matrix, from, 4, 2, images, divisors));
        assert_all_close(images, to, 8, 1e-13 * scale);
        test_curve test;
        test_curve storage;
        random_curve(&random, (curve_recipe){.dimension = 2}, &test);
        sb_curve_buffer image = room_in(&storage);
        assert_ok(sb_map_curve(matrix, &test.curve, &image));
        const double u = random_parameter(&random, &test.curve);
        double point[3];
        naive_point(&test.curve, u, point);
        assert_ok(sb_map_points(matrix, point, 1, 2, images, divisors));
        naive_point(&image.curve, u, point);
        assert_all_close(point, images, 2, 1e-13 * scale);
    }
}

static void a_frame_must_be_convex(void **state) {
    const double frames[][8] = {
        {0, 0, 4, 0, 1, 1, 0, 4}, {0, 0, 1, 1, 1, 0, 0, 1}, {0, 0, 1, 0, 2, 0, 0, 1}, {0}};
    double matrix[9];
    for (int i = 0; i < COUNT(frames); i++) {
        assert_status(sb_projective_map(square, frames[i], matrix), SB_FRAME_NOT_CONVEX);
        assert_status(sb_projective_map(frames[i], square, matrix), SB_FRAME_NOT_CONVEX);
    }
}

// Stretching a width of 1e-300 to 1e10 takes a factor of 1e310.
static void a_map_that_overflows_is_refused(void **state) {
    const double sliver[] = {0, 0, 1e-300, 0, 1e-300, 1, 0, 1};
    const double wide[] = {0, 0, 1e10, 0, 1e10, 1, 0, 1};
    double matrix[9];
    assert_status(sb_projective_map(sliver, wide, matrix), SB_BAD_MATRIX);
}

static void points_beyond_the_horizon_are_refused(void **state) {
    double matrix[] = {1, 0, 0, 0, 1, 0, 0, -1, 1};
    double images[8];
    double divisors[4];
    assert_status(sb_map_points(matrix, square, 4, 2, images, divisors), SB_BEYOND_HORIZON);
    matrix[0] = NAN;
    assert_status(sb_map_points(matrix, square, 4, 2, images, divisors), SB_BAD_MATRIX);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(a_square_goes_to_a_trapezium),
        TEST(the_mapped_curve_is_the_image_of_the_curve),
        TEST(a_frame_must_be_convex),
        TEST(a_map_that_overflows_is_refused),
        TEST(points_beyond_the_horizon_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
