// Internal: the words of a formula.
#ifndef SB_TOKENS_H
#define SB_TOKENS_H

#include "geometry/formula.h"

// Any other token is its ASCII sign: + - * / ^ = , ( ) [ ] { } < > |, or the variable t or x.
enum {
    SB_TOKEN_END = 256,
    SB_TOKEN_CONSTANT,
    SB_TOKEN_FUNCTION,
    SB_TOKEN_SUPERSCRIPT,
    SB_TOKEN_UNKNOWN_NAME,
    SB_TOKEN_UNKNOWN_SIGN,
};

typedef struct sb_token {
    int kind;
    int start;
    int end;
    sb_operation operation;
    double value;
} sb_token;

// The first token at or after byte `at` of a text that ends with NUL. A semicolon becomes a comma.
sb_token sb_token_at(const char *text, int at, bool decimal_comma);

#endif
