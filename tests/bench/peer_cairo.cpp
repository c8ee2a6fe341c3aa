#include "peer.hpp"

#include <cairo.h>

#include <array>

namespace ddisim::bench {
namespace {

class Cairo final : public Peer {
public:
    explicit Cairo(const Workload& workload) : workload_(workload) {
        cairo_t* cairo = context_.get();
        cairo_set_antialias(cairo, CAIRO_ANTIALIAS_NONE);
        cairo_set_tolerance(cairo, 2.0 / 3); // As coarse as Windows' own curves.
        cairo_set_source_rgb(cairo, 0, 0, 0);
        cairo_set_line_width(cairo, workload.wide ? kPenWidth : 1);
        cairo_set_line_cap(cairo, workload.wide ? CAIRO_LINE_CAP_ROUND : CAIRO_LINE_CAP_BUTT);
        cairo_set_line_join(cairo, CAIRO_LINE_JOIN_ROUND);
        const std::array<double, 2> dashes{18, workload.wide ? kWideDash : 6.0};
        cairo_set_dash(cairo, dashes.data(), workload.dashed ? 2 : 0, 0);
        forEachSquare(workload, [&](int left, int top) {
            cairo_rectangle(cairo, left, top, kSquareSide, kSquareSide);
        });
        if (workload.clipped) {
            cairo_clip(cairo);
        }
    }

    void draw() override {
        cairo_t* cairo = context_.get();
        forEachFigure(workload_.points, workload_.pointsPerFigure, [&](std::span<const Pixel> p) {
            for (const Pixel point : workload_.curved ? p.first(1) : p) {
                cairo_line_to(cairo, point.x + 0.5, point.y + 0.5);
            }
            if (workload_.curved) {
                cairo_curve_to(cairo, p[1].x + 0.5, p[1].y + 0.5, p[2].x + 0.5, p[2].y + 0.5,
                               p[3].x + 0.5, p[3].y + 0.5);
            }
            cairo_stroke(cairo);
        });
        cairo_surface_flush(surface_.get());
    }

    std::int64_t litPixels() override { return canvas_.lit(); }

private:
    Workload workload_;
    Canvas canvas_;
    std::unique_ptr<cairo_surface_t, decltype(&cairo_surface_destroy)> surface_{
        cairo_image_surface_create_for_data(canvas_.bytes(), CAIRO_FORMAT_RGB24, kSide, kSide,
                                            Canvas::kStride),
        cairo_surface_destroy};
    std::unique_ptr<cairo_t, decltype(&cairo_destroy)> context_{cairo_create(surface_.get()),
                                                                cairo_destroy};
};

} // namespace

std::unique_ptr<Peer> makeCairo(const Workload& workload) {
    return std::make_unique<Cairo>(workload);
}

} // namespace ddisim::bench
