#include "view/panels/panels.h"

void draw_history(const Area *bodies, Area legend, const Drawing *drawing) {
    draw_maps(bodies, legend, drawing);
}
