#include "view/svg/file_name.h"

#include "support/path.h"
#include "support/slice.h"

bool svg_check_file_name(const char *path, const char *scenario_file, Diagnostic *why_not) {
    if (is_same_file(path, scenario_file)) {
        diagnostic_say(why_not, "%s is the scenario itself", path);
        diagnostic_suggest(why_not, "give the picture a name of its own, ending in " SVG_ENDING);
        return false;
    }
    if (slice_is_among(slice_of(path_ending(path)), ".png .pdf .jpg .jpeg .gif .eps .svgz .heap")) {
        diagnostic_say(why_not, "the picture is SVG, so it cannot be a %s file", path_ending(path));
        diagnostic_suggest(why_not, "end its name in " SVG_ENDING
                                    "; rsvg-convert or Inkscape can make a PNG or a PDF of that");
        return false;
    }
    return true;
}
