/* The scenes in LVGL: a chart and two scales, through a 24-line buffer. */
#include "lvgl.h"

#define EXPORT __attribute__((used, externally_visible))

enum { PANEL_WIDTH = 320, PANEL_HEIGHT = 240, BUFFER_LINES = 24 };
enum { PLOT_X = 31, PLOT_Y = 24, PLOT_HEIGHT = 200, Y_LIMIT = 400, TICKS = 5 };
enum { BARS = 12, BAR_GAP = 4, BARS_WIDTH = 280 };

void panel_send(void *panel, const lv_area_t *area, const uint8_t *pixels);

static uint16_t buffer[PANEL_WIDTH * BUFFER_LINES] __attribute__((aligned(4)));
static void *panel;
static lv_obj_t *chart;
static lv_chart_series_t *series;
static bool sweeping;

static void flush(lv_display_t *display, const lv_area_t *area, uint8_t *pixels)
{
    panel_send(panel, area, pixels);
    lv_display_flush_ready(display);
}

static lv_obj_t *add_scale(lv_scale_mode_t mode, int32_t min, int32_t max)
{
    lv_color_t gray = lv_color_hex(0xa0a8b0);
    lv_obj_t *scale = lv_scale_create(lv_screen_active());
    lv_scale_set_mode(scale, mode);
    lv_scale_set_range(scale, min, max);
    lv_scale_set_total_tick_count(scale, TICKS);
    lv_scale_set_major_tick_every(scale, 1);
    lv_obj_set_style_text_color(scale, gray, LV_PART_INDICATOR);
    lv_obj_set_style_line_color(scale, gray, LV_PART_INDICATOR);
    lv_obj_set_style_line_width(scale, 1, LV_PART_INDICATOR);
    lv_obj_set_style_length(scale, 3, LV_PART_INDICATOR);
    return scale;
}

static void add_chart(int32_t width, uint32_t points, int32_t min, lv_chart_update_mode_t mode)
{
    chart = lv_chart_create(lv_screen_active());
    lv_obj_set_pos(chart, PLOT_X, PLOT_Y);
    lv_obj_set_size(chart, width, PLOT_HEIGHT);
    /* An opaque chart spares LVGL from drawing what lies beneath it. */
    lv_obj_set_style_bg_color(chart, lv_color_hex(0x101418), LV_PART_MAIN);
    lv_obj_set_style_bg_opa(chart, LV_OPA_COVER, LV_PART_MAIN);
    lv_obj_set_style_line_color(chart, lv_color_hex(0x303840), LV_PART_MAIN);
    lv_obj_set_style_line_width(chart, 1, LV_PART_MAIN);
    lv_chart_set_div_line_count(chart, TICKS, 0);
    lv_chart_set_point_count(chart, points);
    lv_chart_set_axis_range(chart, LV_CHART_AXIS_PRIMARY_Y, min, Y_LIMIT);
    lv_chart_set_update_mode(chart, mode);
    series = lv_chart_add_series(chart, lv_color_hex(0x56b4e9), LV_CHART_AXIS_PRIMARY_Y);
}

/* Returns the X axis. */
static lv_obj_t *add_screen(void *to_panel, int32_t width, int32_t y_min)
{
    panel = to_panel;
    lv_init();
    lv_display_t *display = lv_display_create(PANEL_WIDTH, PANEL_HEIGHT);
    lv_display_set_buffers(display, buffer, NULL, sizeof buffer, LV_DISPLAY_RENDER_MODE_PARTIAL);
    lv_display_set_flush_cb(display, flush);
    lv_obj_set_style_bg_color(lv_screen_active(), lv_color_hex(0x101418), LV_PART_MAIN);
    lv_obj_set_style_bg_opa(lv_screen_active(), LV_OPA_COVER, LV_PART_MAIN);

    /* The scales come first, so they lie beneath the chart and are not redrawn with it. */
    lv_obj_t *y = add_scale(LV_SCALE_MODE_VERTICAL_LEFT, y_min, Y_LIMIT);
    lv_obj_set_pos(y, 0, PLOT_Y);
    lv_obj_set_size(y, PLOT_X, PLOT_HEIGHT);
    lv_obj_t *x = add_scale(LV_SCALE_MODE_HORIZONTAL_BOTTOM, -width, 0);
    lv_obj_set_pos(x, PLOT_X, PLOT_Y + PLOT_HEIGHT);
    lv_obj_set_size(x, width, PANEL_HEIGHT - PLOT_Y - PLOT_HEIGHT);
    return x;
}

/* The plot has a column for each sample. */
EXPORT void scene_start(void *to_panel, int32_t samples, bool sweep)
{
    sweeping = sweep;
    add_screen(to_panel, samples, -Y_LIMIT);
    add_chart(samples, samples, -Y_LIMIT,
              sweep ? LV_CHART_UPDATE_MODE_CIRCULAR : LV_CHART_UPDATE_MODE_SHIFT);
    lv_obj_set_style_line_width(chart, 1, LV_PART_ITEMS);
    lv_obj_set_style_size(chart, 0, 0, LV_PART_INDICATOR);
}

EXPORT void bars_start(void *to_panel)
{
    static const char *months[] = {"Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul",
                                   "Aug", "Sep", "Oct", "Nov", "Dec", NULL};
    lv_obj_t *x = add_screen(to_panel, BARS_WIDTH, 0);
    lv_scale_set_total_tick_count(x, BARS);
    lv_scale_set_text_src(x, months);
    /* From the middle of the first bar to the middle of the last. */
    int32_t bar_width = (BARS_WIDTH - (BARS - 1) * BAR_GAP) / BARS;
    lv_obj_set_x(x, PLOT_X + bar_width / 2);
    lv_obj_set_width(x, BARS_WIDTH - bar_width);
    /* In the circular mode a new value invalidates only its own bar. */
    add_chart(BARS_WIDTH, BARS, 0, LV_CHART_UPDATE_MODE_CIRCULAR);
    lv_chart_set_type(chart, LV_CHART_TYPE_BAR);
    lv_obj_set_style_pad_column(chart, BAR_GAP, LV_PART_MAIN);
    lv_chart_set_all_values(chart, series, 0);
}

EXPORT void bars_step(uint32_t index, int32_t value)
{
    lv_chart_set_series_value_by_id(chart, series, index % BARS, LV_MIN(LV_ABS(value), Y_LIMIT));
    lv_refr_now(NULL);
}

EXPORT void scene_invalidate(void)
{
    lv_obj_invalidate(lv_screen_active());
}

EXPORT void scene_step(int32_t value)
{
    lv_chart_set_next_value(chart, series, value);
    if (sweeping) {
        /* The gap: one missing point, the cheapest that LVGL can show. */
        uint32_t oldest = lv_chart_get_x_start_point(chart, series);
        lv_chart_set_series_value_by_id(chart, series, oldest, LV_CHART_POINT_NONE);
    }
    lv_refr_now(NULL);
}

EXPORT size_t scene_heap_peak(void)
{
    lv_mem_monitor_t monitor;
    lv_mem_monitor(&monitor);
    return monitor.max_used;
}
