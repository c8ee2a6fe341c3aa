#include "report/cost.hpp"

#include "report/svg.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace ddisim {
namespace {

/// Each with its place among a curve's lines, from 0 to 1.
constexpr auto kNamedSlopes =
    std::to_array<std::pair<std::string_view, double>>({{"0", 0},
                                                        {"1/16", 1 / 32.0},
                                                        {"1/4", 0.125},
                                                        {"1/2", 0.25},
                                                        {"1", 0.5},
                                                        {"2", 0.75},
                                                        {"4", 0.875},
                                                        {"16", 31 / 32.0},
                                                        {"upright", 1}});

// A panel's measures.
constexpr double kPanelWidth = 420;
constexpr double kPanelHeight = 250;
constexpr double kPlotLeft = 44;
constexpr double kPlotWidth = 340;
constexpr double kPlotBottom = 205;
constexpr double kPlotHeight = 170;

/// By the line's length, since a driver need not count its pixels.
double accessesPerPixel(const LineCost& line) {
    const auto& [reads, writes, portWrites] = line.stats.bus;
    return static_cast<double>(reads + writes + portWrites) / std::max({line.end.x, line.end.y, 1});
}

std::string csvField(const std::string& text) {
    if (text.find_first_of(",\"\r\n") == std::string::npos) {
        return text;
    }
    std::string field = "\"";
    for (const char c : text) {
        field.append(c == '"' ? 2 : 1, c);
    }
    return field + '"';
}

/// Drivers often cost the same, so a later line is thinner, and has other dashes.
std::string strokeOfCurve(std::size_t index) {
    constexpr std::array kColors{"#56b4e9", "#d55e00", "#000000", "#009e73", "#cc79a7", "#e69f00"};
    constexpr std::array kDashes{"none", "8 4", "2 3", "10 3 2 3", "4 4"};
    return fmt::format(R"(fill="none" stroke="{}" stroke-dasharray="{}" stroke-width="{}")",
                       kColors.at(index % kColors.size()), kDashes.at(index % kDashes.size()),
                       index == 0 ? 4 : (index == 1 ? 2 : 1.5));
}

std::string axesUpTo(double top) {
    std::string body = svg::text(kPlotLeft + kPlotWidth / 2, kPlotBottom + 34, "slope", "middle");
    std::string grid;
    for (int quarter = 0; quarter <= 4; ++quarter) {
        const double y = kPlotBottom - kPlotHeight * quarter / 4;
        grid += fmt::format("M{:g} {:g}h{:g}", kPlotLeft, y, kPlotWidth);
        body += svg::text(kPlotLeft - 6, y + 4, fmt::format("{:g}", top * quarter / 4), "end");
    }
    for (const auto& [name, place] : kNamedSlopes) {
        if (const double eighths = place * 8; eighths == std::floor(eighths)) {
            grid += fmt::format("M{:g} {:g}v-{:g}", kPlotLeft + place * kPlotWidth, kPlotBottom,
                                kPlotHeight);
            body += svg::text(kPlotLeft + place * kPlotWidth, kPlotBottom + 17, name, "middle");
        }
    }
    return body + fmt::format("<path d=\"{}\" fill=\"none\" stroke=\"#d0d4d9\"/>\n", grid);
}

std::string panelOfCurves(std::span<const CostCurve> curves) {
    double top = 1;
    for (const CostCurve& curve : curves) {
        for (const LineCost& line : curve.lines) {
            top = std::max(top, std::ceil(accessesPerPixel(line)));
        }
    }
    std::string body =
        svg::text(kPlotLeft, 22, curves.front().device + ": bus accesses for each pixel") +
        axesUpTo(top);
    for (std::size_t index = 0; index < curves.size(); ++index) {
        const std::vector<LineCost>& lines = curves[index].lines;
        if (!curves[index].countsBus) {
            body += svg::text(kPlotLeft + 6, 50 + 16 * static_cast<double>(index),
                              curves[index].driver + ": n/a");
            continue;
        }
        std::string points;
        for (std::size_t i = 0; i < lines.size(); ++i) {
            points += fmt::format("{:.1f},{:.1f} ",
                                  kPlotLeft + kPlotWidth * static_cast<double>(i) /
                                                  static_cast<double>(lines.size() - 1),
                                  kPlotBottom - kPlotHeight * accessesPerPixel(lines[i]) / top);
        }
        body += fmt::format("<polyline points=\"{}\" {}/>\n", points, strokeOfCurve(index));
    }
    return body;
}

} // namespace

std::string csvOf(std::span<const CostCurve> curves) {
    std::string text = "device,driver,x0,y0,x1,y1,pixels,runs,reads,writes,port_writes\n";
    for (const CostCurve& curve : curves) {
        for (const auto& [end, stats] : curve.lines) {
            text += fmt::format("{},{},0,0,{},{},{},{},{},{},{}\n", curve.device,
                                csvField(curve.driver), end.x, end.y, stats.pixels, stats.runs,
                                stats.bus.reads, stats.bus.writes, stats.bus.portWrites);
        }
    }
    return text;
}

Table summaryOf(std::span<const CostCurve> curves) {
    Table table{{"device", "driver"}};
    for (const auto& [name, place] : kNamedSlopes) {
        table.front().emplace_back(name);
    }
    for (const CostCurve& curve : curves) {
        table.push_back({curve.device, curve.driver});
        for (const auto& [name, place] : kNamedSlopes) {
            const auto index = static_cast<std::size_t>(
                std::lround(place * static_cast<double>(curve.lines.size() - 1)));
            table.back().push_back(
                curve.countsBus ? fmt::format("{:.2f}", accessesPerPixel(curve.lines.at(index)))
                                : "n/a");
        }
    }
    return table;
}

std::string plotOf(std::span<const CostCurve> curves) {
    const auto drivers = static_cast<std::size_t>(
        std::ranges::count(curves, curves.front().device, &CostCurve::device));
    const std::size_t panels = curves.size() / drivers;
    std::string body;
    double y = 0;
    for (std::size_t i = 0; i < panels; ++i) {
        body += fmt::format("<g transform=\"translate({:g} {:g})\">\n{}</g>\n",
                            i % 2 == 0 ? 0 : kPanelWidth, y,
                            panelOfCurves(curves.subspan(i * drivers, drivers)));
        y += i % 2 == 1 || i + 1 == panels ? kPanelHeight : 0;
    }
    for (std::size_t i = 0; i < drivers; ++i, y += 18) {
        body +=
            fmt::format("<path d=\"M{:g} {:g}h40\" {}/>\n", kPlotLeft, y + 6, strokeOfCurve(i)) +
            svg::text(kPlotLeft + 48, y + 10, curves[i].driver);
    }
    return svg::document(panels > 1 ? 2 * kPanelWidth : kPanelWidth, y + 6,
                         "Bus accesses against slope", body);
}

} // namespace ddisim
