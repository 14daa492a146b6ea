#include "input.h"
#include "output.h"

typedef struct text {
    char bytes[SB_FORMULA_MAX_BYTES];
    int length;
} text;

// Copies a pattern, with an expression in place of each '#'.
static void expand(text *out, const char *pattern, int depth) {
    static const char *const leaves[] = {"t",   "0",  "1",   "2",    "3",
                                         "0.5", "pi", "1e9", "1e-9", "1e99"};
    static const char *const branches[] = {
        "t",       "(#+#)",   "(#-#)",   "(#*#)",   "(#/#)",   "(#^#)",   "(-#)",
        "abs(#)",  "sqrt(#)", "exp(#)",  "ln(#)",   "log(#)",  "sin(#)",  "cos(#)",
        "tan(#)",  "cot(#)",  "asin(#)", "acos(#)", "atan(#)", "sinh(#)", "cosh(#)",
        "tanh(#)", "sec(#)",  "csc(#)",  "acot(#)", "log2(#)"};
    for (; *pattern && out->length < SB_FORMULA_MAX_BYTES; pattern++) {
        if (*pattern != '#') {
            out->bytes[out->length++] = *pattern;
        } else if (depth > 0 && take_bool()) {
            expand(out, branches[take_int(0, LENGTH(branches) - 1)], depth - 1);
        } else {
            expand(out, leaves[take_int(0, LENGTH(leaves) - 1)], 0);
        }
    }
}

const sb_formula *take_formula(int dimension) {
    static const char *const shapes[] = {"#", "(#;#)", "(#;#;#)"};
    text written = {.length = 0};
    expand(&written, shapes[dimension - 1], 4);
    sb_formula *formula = room(sizeof *formula);
    const sb_status status =
        sb_formula_parse(written.bytes, written.length, dimension > 1, formula, NULL);
    return status == SB_OK ? formula : NULL;
}

sb_path take_path(double *range) {
    const sb_formula *formula = take_bool() ? take_formula(take_int(2, 3)) : NULL;
    if (formula) {
        range[0] = take_number();
        range[1] = take_number();
        return (sb_path){.formula = formula, .range = range};
    }
    sb_curve *curve = room(sizeof *curve);
    *curve = take_curve();
    range[0] = curve->knots[curve->degree];
    range[1] = curve->knots[curve->count];
    return (sb_path){.curve = curve};
}
