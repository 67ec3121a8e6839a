/* Text for a picture: how wide it will be, and how it is spelled in XML. The widths owe nothing to
 * the locale, which knows only terminal cells. */
#pragma once

#include "support/text.h"

#include <stdbool.h>

#define FONT_FAMILIES "Arial, Helvetica, 'Liberation Sans', sans-serif"

typedef enum { ALIGN_LEFT, ALIGN_CENTRE, ALIGN_RIGHT } Alignment;

/* Code, names and our own sentences run left to right whatever script a name is in. Users' prose
 * runs the way of its first letter. */
typedef enum { FLOW_CODE, FLOW_LEFT_TO_RIGHT, FLOW_RIGHT_TO_LEFT } Flow;

typedef struct {
    double size;
    uint32_t colour;
    bool is_bold;
    Alignment alignment;
    Flow flow;
} Font;

/* An estimate on the generous side, since the viewer chooses the font. */
double type_width(Font font, const char *text);
/* The length of the longest start that fits. Never 0, unless the text is empty. */
size_t type_fitting(Font font, const char *text, double width);
/* Adds the text, or its start and an ellipsis. */
void type_add_shortened(Font font, const char *text, double width, Text *out);

Flow flow_of_prose(const char *text);

/* Adds any bytes as character data. What XML cannot hold is spelled out, as on the screen. */
void xml_add_text(const char *text, Text *out);
/* The same, with the invisible marks that make a viewer keep to a flow. */
void xml_add_line(const char *text, Flow flow, Text *out);
