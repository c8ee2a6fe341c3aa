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
        cairo_set_tolerance(cairo, 0.125); // As coarse as our own rule allows.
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
        forEachFigure(workload_.points, workload_.pointsPerFigure,
                      [&](std::span<const Pixel> figure) {
                          for (const Pixel point : figure) {
                              cairo_line_to(context_.get(), point.x + 0.5, point.y + 0.5);
                          }
                          cairo_stroke(context_.get());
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
