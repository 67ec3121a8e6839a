#include "view/eyes.h"

#include <math.h>

typedef struct {
    double at[3];
} Triple;

/* On linear RGB. The model of Machado, Oliveira and Fernandes (2009), at full severity. */
static const double DEFICIENCIES[EYES_COUNT][3][3] = {
    [TYPICAL] = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}},
    [PROTANOPIA] = {{0.152286, 1.052583, -0.204868},
                    {0.114503, 0.786281, 0.099216},
                    {-0.003882, -0.048116, 1.051998}},
    [DEUTERANOPIA] = {{0.367322, 0.860646, -0.227968},
                      {0.280085, 0.672501, 0.047413},
                      {-0.011820, 0.042940, 0.968881}},
    [TRITANOPIA] = {{1.255528, -0.076749, -0.178779},
                    {-0.078411, 0.930809, 0.147602},
                    {0.004733, 0.691367, 0.303900}},
};

/* From linear RGB to XYZ, scaled so that white is 1, 1, 1. */
static const double TO_XYZ[3][3] = {
    {0.4339, 0.3762, 0.1899}, {0.2126, 0.7152, 0.0722}, {0.0177, 0.1095, 0.8728}};

static Triple transformed(const double matrix[3][3], Triple from) {
    Triple to;
    for (int i = 0; i < 3; i++) {
        double sum =
            matrix[i][0] * from.at[0] + matrix[i][1] * from.at[1] + matrix[i][2] * from.at[2];
        to.at[i] = fmin(1, fmax(0, sum));
    }
    return to;
}

static double linear(uint32_t channel) {
    double level = (channel & 0xff) / 255.0;
    return level <= 0.04045 ? level / 12.92 : pow((level + 0.055) / 1.055, 2.4);
}

static Triple xyz_to(Eyes eyes, uint32_t colour) {
    Triple rgb = {{linear(colour >> 16), linear(colour >> 8), linear(colour)}};
    return transformed(TO_XYZ, transformed(DEFICIENCIES[eyes], rgb));
}

static double perceived(double level) {
    return level > 0.008856 ? cbrt(level) : 7.787 * level + 16.0 / 116;
}

static Triple lab_to(Eyes eyes, uint32_t colour) {
    Triple xyz = xyz_to(eyes, colour);
    double x = perceived(xyz.at[0]);
    double y = perceived(xyz.at[1]);
    double z = perceived(xyz.at[2]);
    return (Triple){{116 * y - 16, 500 * (x - y), 200 * (y - z)}};
}

double lightness_to(Eyes eyes, uint32_t colour) {
    return lab_to(eyes, colour).at[0];
}

double contrast_to(Eyes eyes, uint32_t one, uint32_t other) {
    double ratio = (xyz_to(eyes, one).at[1] + 0.05) / (xyz_to(eyes, other).at[1] + 0.05);
    return fmax(ratio, 1 / ratio);
}

double distance_to(Eyes eyes, uint32_t one, uint32_t other) {
    Triple a = lab_to(eyes, one);
    Triple b = lab_to(eyes, other);
    return hypot(a.at[0] - b.at[0], hypot(a.at[1] - b.at[1], a.at[2] - b.at[2]));
}
