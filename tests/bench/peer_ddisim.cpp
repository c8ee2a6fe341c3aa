#include "peer.hpp"

#include <ddisim/ddisim.hpp>

namespace ddisim::bench {
namespace {

class Ddisim final : public Peer {
public:
    Ddisim(const Workload& workload, const std::string& driver)
        : dc_({.device = workload.device,
               .size = workload.device == "dib" ? std::optional(Size{kSide, kSide}) : std::nullopt,
               .driver = driver}),
          paper_(dc_.getPixel({0, 0})), pointsPerFigure_(workload.pointsPerFigure),
          figuresPerCall_(workload.figuresPerCall), curved_(workload.curved) {
        const Color ink = workload.device == "coco" ? kWhite : kBlack;
        dc_.setBkMode(BackgroundMode::Transparent);
        if (!workload.wide) {
            dc_.createPen(workload.dashed ? PenStyle::Dash : PenStyle::Solid, 0, ink);
        } else if (workload.dashed) {
            dc_.extCreatePen({.type = PenType::Geometric,
                              .style = PenStyle::UserStyle,
                              .width = kPenWidth,
                              .lengths = {kWideDash, kWideDash}});
        } else {
            dc_.createPen(PenStyle::Solid, kPenWidth, ink);
        }
        forEachSquare(workload, [&](double left, double top) {
            dc_.clipRect(left + top == 0 ? RegionOp::Copy : RegionOp::Or,
                         {left, top, left + kSquareSide, top + kSquareSide});
        });
        for (const Pixel point : workload.points) {
            points_.push_back({static_cast<double>(point.x), static_cast<double>(point.y)});
        }
        if (figuresPerCall_ > 1) {
            forEachFigure(points_, pointsPerFigure_, [&](DeviceContext::Points figure) {
                lists_.emplace_back(figure.begin(), figure.end());
            });
        }
    }

    void draw() override {
        if (figuresPerCall_ > 1) {
            forEachFigure(lists_, figuresPerCall_, [&](auto batch) { dc_.polyPolyline(batch); });
        } else if (curved_) {
            forEachFigure(points_, 4,
                          [&](DeviceContext::Points figure) { dc_.polyBezier(figure); });
        } else {
            forEachFigure(points_, pointsPerFigure_,
                          [&](DeviceContext::Points figure) { dc_.polyline(figure); });
        }
    }

    std::int64_t litPixels() override {
        const Picture picture = dc_.picture();
        return std::ssize(picture.pixels()) - std::ranges::count(picture.pixels(), paper_);
    }

private:
    DeviceContext dc_;
    Color paper_;
    std::size_t pointsPerFigure_;
    std::size_t figuresPerCall_;
    bool curved_;
    std::vector<WorldPoint> points_;
    std::vector<std::vector<WorldPoint>> lists_;
};

} // namespace

std::unique_ptr<Peer> makeDdisim(const Workload& workload, const std::string& driver) {
    return std::make_unique<Ddisim>(workload, driver);
}

} // namespace ddisim::bench
